package org.epdinspect.service.cli;

import java.io.PrintWriter;
import org.epdinspect.rules.sampling.Aql;
import org.epdinspect.rules.sampling.InspectionLevel;
import org.epdinspect.rules.sampling.SamplingPlan;
import org.epdinspect.rules.sampling.SamplingPlans;
import org.epdinspect.rules.sampling.Strictness;
import org.epdinspect.service.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "sampling-plan", description = "Prints a single sampling plan of GB/T 2828.1 (ISO 2859-1).")
final class SamplingPlanCommand implements Runnable {
    record Plan(
            int lotSize,
            double aql,
            InspectionLevel level,
            Strictness severity,
            String codeLetter,
            int sampleSize,
            int accept,
            int reject) {}

    @Spec
    private CommandSpec spec;

    @Option(names = "--lot-size", required = true, paramLabel = "N", description = "Units in the lot.")
    private int lotSize;

    @Option(names = "--aql", required = true, paramLabel = "X", description = "In percent, from 0.065 to 6.5.")
    private double aql;

    @Option(names = "--level", paramLabel = "LEVEL", description = "I, II (the default) or III.")
    private InspectionLevel level = InspectionLevel.II;

    @Option(names = "--severity", paramLabel = "SEVERITY", description = "normal (the default), tightened or reduced.")
    private Strictness severity = Strictness.NORMAL;

    @Option(names = "--json", description = "Prints one line of JSON.")
    private boolean json;

    @Override
    public void run() {
        SamplingPlan plan = SamplingPlans.plan(lotSize, level, Aql.of(aql), severity);
        String letter = String.valueOf(SamplingPlans.codeLetter(lotSize, level));
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(Json.write(
                    new Plan(lotSize, aql, level, severity, letter, plan.sampleSize(), plan.accept(), plan.reject())));
        } else {
            out.println("codeLetter  " + letter);
            out.println("sampleSize  " + plan.sampleSize() + (plan.sampleSize() == lotSize ? " (the whole lot)" : ""));
            out.println("accept      " + plan.accept());
            out.println("reject      " + plan.reject());
        }
        if (severity == Strictness.REDUCED) {
            spec.commandLine()
                    .getErr()
                    .println("Check a reduced plan against your copy of table 2-C: printings differ.");
        }
    }
}
