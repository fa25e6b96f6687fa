package org.epdinspect.service.quality;

import jakarta.inject.Singleton;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.epdinspect.reports.document.Csv;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.statistics.ClauseCount;
import org.epdinspect.rules.Internal;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.InspectionKeys;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;

/** Finds finished attempts by anything that the figures show. */
@Internal
@Singleton
public final class UnitSearch {
    /**
     * @param total of all pages
     * @param complete false while older records are still being counted
     */
    public record Found(long total, boolean complete, Page<Inspection> page) {}

    /** The values that occur in a period, for a filter's lists. */
    public record Choices(
            Set<String> models,
            Set<String> suppliers,
            Set<String> stations,
            Set<String> nests,
            Set<String> operators,
            Map<String, ClauseCount> clauses) {}

    private final Facts facts;
    private final Database database;
    private final Inspections inspections;
    private final InspectionKeys byKey;

    public UnitSearch(Facts facts, Database database, Inspections inspections) {
        this.facts = facts;
        this.database = database;
        this.inspections = inspections;
        this.byKey = new InspectionKeys(database);
    }

    /** The newest first. */
    public Found find(Scope scope, Traits traits, Paging paging) {
        return find(new Sieve(scope, traits, new Suppliers(database)), List.of(), paging);
    }

    /** The same for a gallery: only attempts that show a flaw, failed or are in doubt. */
    public Found findFlawed(Scope scope, Traits traits, Paging paging) {
        Predicate<FactBlock.Row> flawed =
                row -> row.flawCount() > 0 || !row.result().clauses().isEmpty();
        return find(
                new Sieve(
                        scope.fromMillis(),
                        scope.toMillis(),
                        scope.test(new Suppliers(database)),
                        traits.resultTest(),
                        traits.rowTest().and(flawed)),
                List.of(),
                paging);
    }

    /**
     * What {@link Inspections#searchWhole} gives. The database has an index for a serial and for a lot, but would read
     * every row for a rare station or nest, so those are looked up here.
     */
    public Page<Inspection> search(Inspections.Filter filter, Paging paging) {
        if (!Values.isAbsent(filter.serial())
                || !Values.isAbsent(filter.lotId())
                || (Values.isAbsent(filter.station()) && Values.isAbsent(filter.nest()))
                || !facts.isComplete()) {
            return inspections.searchWhole(filter, paging);
        }
        Sieve sieve = new Sieve(
                filter.from() == null ? Long.MIN_VALUE : Values.millis(filter.from()),
                filter.to() == null ? Long.MAX_VALUE : Values.millis(filter.to()),
                source -> Values.matches(filter.model(), source.model())
                        && Values.matches(filter.station(), source.station())
                        && Values.matches(filter.nest(), source.nest()),
                result -> filter.verdict() == null || filter.verdict() == result.verdict(),
                row -> true);
        return find(sieve, filter.verdict() == null ? byKey.running(filter) : List.of(), paging)
                .page();
    }

    public Choices choices(Scope scope) {
        Suppliers suppliers = new Suppliers(database);
        Map<String, ClauseCount> clauses = new TreeMap<>();
        Choices choices = new Choices(
                new TreeSet<>(), new TreeSet<>(), new TreeSet<>(), new TreeSet<>(), new TreeSet<>(), clauses);
        for (FactBlock block : facts.between(scope.fromMillis(), scope.toMillis())) {
            for (Fact.Source source : block.head().sources()) {
                choices.models().add(source.model());
                choices.suppliers().add(suppliers.of(source.lotId()));
                choices.stations().add(source.station());
                choices.nests().add(source.nest());
                choices.operators().add(source.operator());
            }
            block.head()
                    .results()
                    .forEach(result -> result.clauses().forEach(clause -> clauses.putIfAbsent(clause.key(), clause)));
        }
        return choices;
    }

    /** A wrong value is refused at once, and the attempts are read when the file is written. */
    public BiConsumer<Printing, OutputStream> export(Scope scope, Traits traits) {
        Suppliers suppliers = new Suppliers(database);
        Sieve sieve = new Sieve(scope, traits, suppliers);
        return (printing, out) -> Csv.write(out, FactColumns.heads(printing), csv -> {
            for (FactBlock block : facts.between(sieve.fromMillis, sieve.toMillis)) {
                Deque<Fact> newestFirst = new ArrayDeque<>();
                sieve.sift(block, row -> newestFirst.push(row.fact()));
                newestFirst.forEach(fact -> csv.line(
                        FactColumns.values(fact, suppliers.of(fact.source().lotId()), printing)));
            }
        });
    }

    private Found find(Sieve sieve, List<Long> others, Paging paging) {
        long cursor = Objects.requireNonNullElse(paging.cursor(), Long.MAX_VALUE);
        NavigableSet<Long> keys = new TreeSet<>();
        long[] total = new long[1];
        for (FactBlock block : facts.between(sieve.fromMillis, sieve.toMillis)) {
            boolean wanted = keys.size() <= paging.limit();
            sieve.sift(block, row -> {
                total[0]++;
                if (wanted && row.seq() < cursor) {
                    keys.add(row.seq());
                }
            });
        }
        others.stream().filter(key -> key < cursor).forEach(keys::add);
        List<Long> shown = keys.descendingSet().stream().limit(paging.limit()).toList();
        String next = keys.size() > shown.size() ? Long.toString(shown.get(shown.size() - 1)) : null;
        return new Found(total[0], facts.isComplete(), new Page<>(byKey.read(shown), next));
    }
}
