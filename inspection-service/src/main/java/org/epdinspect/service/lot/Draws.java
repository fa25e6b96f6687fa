package org.epdinspect.service.lot;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.profile.Carton;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * Draws a lot's sample at random: from its serial list, or else as places in its cartons. The draw is seeded by the
 * moment the lot was opened, so nobody can foresee it, and every page and every station of a plant gives the same.
 */
@Internal
@Singleton
public final class Draws {
    /**
     * One unit to take: a serial, or a place. Without a carton, {@code place} counts through the lot as it is packed.
     *
     * @param round each round completes the sample of one more class, so the rounds are inspected in turn
     */
    public record Pick(
            @Schema(examples = "1", description = "Inspect round 1 before round 2")
            int round,

            @Nullable String serial,
            @Nullable Integer carton,
            @Nullable Integer layer,

            @Schema(description = "In its layer or, without a carton, in the lot as it is packed") @Nullable
            Integer place) {

        public Text label() {
            if (serial != null) {
                return Text.verbatim(serial);
            }
            int number = Objects.requireNonNull(place);
            return carton == null || layer == null
                    ? Text.of("unit {0} as packed", "按包装顺序第 {0} 件", number)
                    : Text.of("carton {0}, layer {1}, place {2}", "第 {0} 箱第 {1} 层第 {2} 位", carton, layer, number);
        }
    }

    private record Key(String seed, int size, List<ClassPlan> plans, Optional<Carton> carton, long listsEdition) {}

    private static final int DRAWS_KEPT = 32;

    private final Database database;
    private final SerialLists lists;
    private final Models models;

    /** The station's screen asks every few seconds, and a list may be long. */
    private final Map<Key, List<Pick>> kept = new ConcurrentHashMap<>();

    public Draws(Database database, SerialLists lists, Models models) {
        this.database = database;
        this.lists = lists;
        this.models = models;
    }

    /** By round, and within one in the order they lie. Empty if every unit is inspected. */
    public List<Pick> of(Lot lot) {
        if (lot.requiredUnits() >= lot.size()) {
            return List.of();
        }
        if (kept.size() > DRAWS_KEPT) {
            kept.clear();
        }
        Key key = new Key(
                lot.lotId() + " " + lot.openedAt().toEpochMilli(),
                lot.size(),
                lot.samplingPlan(),
                models.profiles().get(lot.model()).carton(),
                lists.edition());
        return kept.computeIfAbsent(key, known -> draw(key, lists.of(lot.lotId())));
    }

    /** Those still to take. A place has no name, so each unit that is scanned stands for the next one. */
    public List<Pick> left(Lot lot) {
        List<Pick> picks = of(lot);
        if (picks.isEmpty()) {
            return picks;
        }
        Set<String> scanned = Set.copyOf(database.read(session -> session.createSelectionQuery(
                        "select serial from UnitRow where lotId = ?1 and not voided", String.class)
                .setParameter(1, lot.lotId())
                .getResultList()));
        return picks.get(0).serial() == null
                ? picks.subList(Math.min(scanned.size(), picks.size()), picks.size())
                : picks.stream()
                        .filter(pick -> !scanned.contains(pick.serial()))
                        .toList();
    }

    /** Each serial has its own ticket, so correcting one line of the list changes one pick at most. */
    private static List<Pick> draw(Key key, List<String> listed) {
        List<Integer> sizes = key.plans().stream()
                .map(ClassPlan::sampleSize)
                .distinct()
                .sorted()
                .toList();
        int wanted = sizes.get(sizes.size() - 1);
        List<Integer> drawn;
        if (listed.isEmpty()) {
            Random random = new Random(ticket(key.seed()));
            drawn = IntStream.generate(() -> random.nextInt(key.size()))
                    .distinct()
                    .limit(wanted)
                    .boxed()
                    .toList();
        } else {
            long[] tickets = listed.stream()
                    .mapToLong(serial -> ticket(key.seed() + " " + serial))
                    .toArray();
            drawn = IntStream.range(0, listed.size())
                    .boxed()
                    .sorted(Comparator.comparingLong(i -> tickets[i]))
                    .limit(wanted)
                    .toList();
        }
        List<Pick> picks = new ArrayList<>();
        for (int round = 1; round <= sizes.size(); round++) {
            for (int index : new TreeSet<>(drawn.subList(picks.size(), Math.min(sizes.get(round - 1), drawn.size())))) {
                picks.add(
                        listed.isEmpty()
                                ? place(round, index, key.carton())
                                : new Pick(round, listed.get(index), null, null, null));
            }
        }
        return List.copyOf(picks);
    }

    private static Pick place(int round, int index, Optional<Carton> packing) {
        return packing.map(carton -> new Pick(
                        round,
                        null,
                        index / carton.units() + 1,
                        index % carton.units() / carton.perLayer() + 1,
                        index % carton.perLayer() + 1))
                .orElseGet(() -> new Pick(round, null, null, null, index + 1));
    }

    private static long ticket(String text) {
        return Long.parseUnsignedLong(Sha256.of(text).substring(0, 16), 16);
    }
}
