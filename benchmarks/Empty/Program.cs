// The rival for start-up time: the least that a .NET program can do.
return 0;
