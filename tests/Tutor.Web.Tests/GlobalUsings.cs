global using System.Net;
global using Tutor.Web.Tests.Support;
