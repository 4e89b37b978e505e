using System.Text;
using Tutor.Cli;

// Answers and names are Unicode whatever the locale says.
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var input = new StreamReader(
    Console.OpenStandardInput(),
    utf8,
    detectEncodingFromByteOrderMarks: true,
    bufferSize: 1 << 16
);
using var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 16)
{
    NewLine = "\n",
    AutoFlush = !Console.IsOutputRedirected,
};
using var error = new StreamWriter(Console.OpenStandardError(), utf8) { NewLine = "\n", AutoFlush = true };
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = Console.InputEncoding = utf8;
}

return App.Run(
    args,
    new Terminal(input, output, error) { ShowsProgress = !Console.IsErrorRedirected, HasScreen = !Console.IsOutputRedirected }
);
