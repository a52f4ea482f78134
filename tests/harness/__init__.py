"""Real servers and scripted subjects, for the tests and the benchmarks. Everything stays on loopback."""
