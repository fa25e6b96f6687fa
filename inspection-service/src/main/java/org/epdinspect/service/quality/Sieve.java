package org.epdinspect.service.quality;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Lets through the rows that a scope and some traits mean. A wrong value is refused when it is made. */
final class Sieve {
    final long fromMillis;
    final long toMillis;
    private final Predicate<Fact.Source> sourceTest;
    private final Predicate<Fact.Result> resultTest;
    private final Predicate<FactBlock.Row> rowTest;

    Sieve(Scope scope, Traits traits, Suppliers suppliers) {
        this(scope.fromMillis(), scope.toMillis(), scope.test(suppliers), traits.resultTest(), traits.rowTest());
    }

    Sieve(
            long fromMillis,
            long toMillis,
            Predicate<Fact.Source> sourceTest,
            Predicate<Fact.Result> resultTest,
            Predicate<FactBlock.Row> rowTest) {
        this.fromMillis = fromMillis;
        this.toMillis = toMillis;
        this.sourceTest = sourceTest;
        this.resultTest = resultTest;
        this.rowTest = rowTest;
    }

    /** The visitor must not keep the row, which moves on. */
    void sift(FactBlock block, Consumer<FactBlock.Row> visitor) {
        BitSet sources = passing(block.head().sources(), sourceTest);
        BitSet results = passing(block.head().results(), resultTest);
        if (sources.isEmpty() || results.isEmpty()) {
            return;
        }
        for (FactBlock.Row row = block.rows(); row.next(); ) {
            long start = row.startMillis();
            if (start >= fromMillis
                    && start < toMillis
                    && sources.get(row.sourceIndex())
                    && results.get(row.resultIndex())
                    && rowTest.test(row)) {
                visitor.accept(row);
            }
        }
    }

    private static <T> BitSet passing(List<T> values, Predicate<T> test) {
        BitSet passing = new BitSet();
        for (int i = 0; i < values.size(); i++) {
            passing.set(i, test.test(values.get(i)));
        }
        return passing;
    }
}
