global using Microsoft.AspNetCore.Builder;
global using Microsoft.AspNetCore.Http;
global using Microsoft.AspNetCore.Routing;
global using Tutor.Exams.Papers;
global using Tutor.Questions.Files;
global using Tutor.Web.Hosting;
global using Tutor.Web.Pages;
global using Tutor.Web.Working;
