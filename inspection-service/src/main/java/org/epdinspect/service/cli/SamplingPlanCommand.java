package org.epdinspect.service.cli;

import picocli.CommandLine.Command;

@Command(name = "sampling-plan", hidden = true)
final class SamplingPlanCommand {}
