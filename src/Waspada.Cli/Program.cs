using Waspada.Cli;

return App.Run(args, Terminal.OfProcess());
