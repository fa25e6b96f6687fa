package org.epdinspect.service.cli;

import picocli.CommandLine.Command;

@Command(name = "analyze", hidden = true)
final class AnalyzeCommand {}
