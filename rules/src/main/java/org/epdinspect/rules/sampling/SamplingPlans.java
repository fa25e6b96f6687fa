package org.epdinspect.rules.sampling;

import java.util.List;
import org.epdinspect.rules.text.BadInput;

/**
 * The standard's single sampling plans. Sample sizes and AQLs grow by the same factor, so each table holds one
 * acceptance number along each diagonal, and its arrows lead along a column to the nearest diagonal that has one.
 */
public final class SamplingPlans {
    private static final String LETTERS = "ABCDEFGHJKLMNPQR";

    /** Table 1: the largest lot of each row but the last. */
    private static final int[] LOT_SIZES = {
        8, 15, 25, 50, 90, 150, 280, 500, 1200, 3200, 10_000, 35_000, 150_000, 500_000
    };

    private static final int[] SAMPLE_SIZES = {2, 3, 5, 8, 13, 20, 32, 50, 80, 125, 200, 315, 500, 800, 1250, 2000};

    /** One table: the diagonal with Ac 0, the last whose arrows point back to it, and the numbers from Ac 1 on. */
    private record Table(int zero, int lastBack, int one, List<Integer> accepts) {}

    private static final Table NORMAL = new Table(10, 11, 13, List.of(1, 2, 3, 5, 7, 10, 14, 21));
    private static final Table TIGHTENED = new Table(11, 11, 14, List.of(1, 2, 3, 5, 8, 12, 18));
    private static final Table REDUCED = new Table(10, 11, 14, List.of(1, 2, 3, 5, 6, 8, 10));

    private SamplingPlans() {}

    public static SamplingPlan plan(int lotSize, InspectionLevel level, Aql aql, Strictness strictness) {
        Table table =
                switch (strictness) {
                    case NORMAL -> NORMAL;
                    case TIGHTENED -> TIGHTENED;
                    case REDUCED -> REDUCED;
                };
        int diagonal = LETTERS.indexOf(codeLetter(lotSize, level)) + aql.column();
        int accept = 0;
        int target = table.zero();
        if (diagonal > table.lastBack()) {
            int step =
                    Math.max(0, Math.min(diagonal - table.one(), table.accepts().size() - 1));
            accept = table.accepts().get(step);
            target = table.one() + step;
        }
        return new SamplingPlan(strictness, Math.min(lotSize, sampleSize(target - aql.column(), strictness)), accept);
    }

    /** The plan for critical defects: Ac 0 on the code letter's own sample size. */
    public static SamplingPlan critical(int lotSize, InspectionLevel level, Strictness strictness) {
        int row = LETTERS.indexOf(codeLetter(lotSize, level));
        return new SamplingPlan(strictness, Math.min(lotSize, sampleSize(row, strictness)), 0);
    }

    public static char codeLetter(int lotSize, InspectionLevel level) {
        if (lotSize < 1) {
            throw new BadInput("A lot has at least 1 unit, not {0}.", "批量至少为 1，不能是 {0}。", lotSize);
        }
        int row = 0;
        while (row < LOT_SIZES.length && lotSize > LOT_SIZES[row]) {
            row++;
        }
        String column =
                switch (level) {
                    case I -> "AABCCDEFGHJKLMN";
                    case II -> "ABCDEFGHJKLMNPQ";
                    case III -> "BCDEFGHJKLMNPQR";
                };
        return column.charAt(row);
    }

    /** Under normal inspection, the acceptance number of the next tighter AQL on the same sample. Needs Ac 2 or more. */
    static int tighterAccept(int accept) {
        return NORMAL.accepts().stream().filter(number -> number < accept).reduce(0, Math::max);
    }

    /** A reduced sample is that of the letter two before. */
    private static int sampleSize(int row, Strictness strictness) {
        return SAMPLE_SIZES[strictness == Strictness.REDUCED ? Math.max(0, row - 2) : row];
    }
}
