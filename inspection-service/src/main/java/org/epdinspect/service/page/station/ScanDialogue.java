package org.epdinspect.service.page.station;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.ChecklistItem;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.lot.SerialLists;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.station.Command.Verb;
import org.epdinspect.service.page.station.Prompt.Choice;
import org.epdinspect.service.page.station.Prompt.Message;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.serial.Serials;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.station.NestStatus;
import org.epdinspect.service.station.Order;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Paging;
import org.jspecify.annotations.Nullable;

/** Leads from a scan to a started cycle, asking for the nest, the checklist and a retest's confirmation on the way. */
@Singleton
final class ScanDialogue {
    /** Who scans, into which lot, and what was left open by the scan before. */
    record Context(String operator, String lotId, Pending pending) {
        Context with(Pending other) {
            return new Context(operator, lotId, other);
        }
    }

    private static final int ATTEMPTS_SHOWN = 3;

    private final Station station;
    private final Serials serials;
    private final SerialLists lists;
    private final Lots lots;
    private final Models models;
    private final Inspections inspections;
    private final StationSettings settings;
    private final Clock clock;

    ScanDialogue(
            Station station,
            Serials serials,
            SerialLists lists,
            Lots lots,
            Models models,
            Inspections inspections,
            StationSettings settings,
            Clock clock) {
        this.station = station;
        this.serials = serials;
        this.lists = lists;
        this.lots = lots;
        this.models = models;
        this.inspections = inspections;
        this.settings = settings;
        this.clock = clock;
    }

    /** An empty scan asks the open question again. */
    Prompt answer(Context context, String typed) {
        Optional<Command> command = Command.in(typed);
        // A serial that is refused ends the question before it: another module is in the operator's hand.
        Context kept = command.isPresent() ? context : context.with(Pending.NONE);
        try {
            if (command.isPresent()) {
                return obey(context, command.get());
            }
            return typed.isEmpty() ? ask(context, null) : scan(context, serials.fromScan(typed));
        } catch (Refusal refusal) {
            return ask(kept, new Message("fail", refusal.code(), refusal.text()));
        } catch (BadInput bad) {
            return ask(kept, new Message("fail", "bad-input", bad.text()));
        } catch (StationFault fault) {
            return ask(
                    kept,
                    new Message("fail", fault.fault().code(), fault.fault().message()));
        }
    }

    private Prompt scan(Context context, String serial) {
        lots.getOpen(context.lotId());
        lists.requireAllowed(context.lotId(), serial);
        Pending before = context.pending();
        if (before.serial().equals(serial)) {
            return ask(context, null);
        }
        if (before.serial().isEmpty()) {
            return proceed(context.with(new Pending(serial, before.nest(), List.of())), false);
        }
        Prompt prompt = proceed(context.with(new Pending(serial, "", List.of())), false);
        Text dropped = Text.of("{0} was not started.", "{0} 未开始检测。", before.serial());
        Message said = prompt.message();
        Text text = said == null ? dropped : Text.of("{0} {1}", "{0}{1}", said.text(), dropped);
        return new Prompt(
                new Message("review", "note", text), prompt.pending(), prompt.earlier(), prompt.nests(), prompt.rows());
    }

    private Prompt obey(Context context, Command command) {
        Pending pending = context.pending();
        return switch (command.verb()) {
            case GO -> proceed(requireSerial(context), true);
            case NEST -> proceed(context.with(pending.in(nest(command))), false);
            case ROW -> ask(requireSerial(context).with(pending.toggling(row(context, command))), null);
            case STOP -> {
                station.abort(nest(command), context.operator());
                yield ask(
                        context,
                        new Message("info", "note", Text.of("Nest {0} is stopped.", "工位 {0} 已停止。", nest(command))));
            }
            case CANCEL, LOT -> Prompt.only(null);
        };
    }

    private Prompt proceed(Context context, boolean confirmed) {
        Pending pending = context.pending();
        Prompt open = ask(context, null);
        if (pending.serial().isEmpty() || open.needsNest() || (open.needsConfirming() && !confirmed)) {
            return open;
        }
        station.start(new Order(
                Ids.at(clock.instant()),
                context.lotId(),
                pending.serial(),
                pending.nest().isEmpty() ? null : pending.nest(),
                context.operator(),
                asksChecklist() ? pending.failed() : null));
        return Prompt.only(new Message("info", "started", Text.of("{0} is started.", "{0} 已开始检测。", pending.serial())));
    }

    private Prompt ask(Context context, @Nullable Message message) {
        Pending pending = context.pending();
        if (pending.serial().isEmpty()) {
            return new Prompt(message, pending, List.of(), List.of(), List.of());
        }
        List<String> nests = station.needsNestNamed()
                ? station.nests().stream().map(NestStatus::name).toList()
                : List.of();
        List<ChecklistItem> rows = checklist(context);
        return new Prompt(
                message,
                pending,
                earlier(context),
                IntStream.range(0, nests.size())
                        .mapToObj(i -> new Choice<>(
                                new Command(Verb.NEST, i + 1),
                                nests.get(i),
                                nests.get(i).equals(pending.nest())))
                        .toList(),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> new Choice<>(
                                new Command(Verb.ROW, i + 1),
                                rows.get(i),
                                pending.failed().contains(rows.get(i).id())))
                        .toList());
    }

    /** An ERROR in this lot asked for another try, so it needs no pointing out. The station refuses one that still runs. */
    private List<Summary> earlier(Context context) {
        return inspections
                .search(Inspections.Filter.ofSerial(context.pending().serial()), Paging.of(null, null))
                .items()
                .stream()
                .filter(attempt -> !attempt.lotId().equals(context.lotId())
                        || (attempt.finalVerdict() != null && attempt.finalVerdict() != Verdict.ERROR))
                .limit(ATTEMPTS_SHOWN)
                .toList();
    }

    private boolean asksChecklist() {
        return settings.checklist() == StationSettings.Checklist.REQUIRED;
    }

    private List<ChecklistItem> checklist(Context context) {
        return asksChecklist()
                ? models.profiles().get(lots.get(context.lotId()).model()).checklist()
                : List.of();
    }

    private String nest(Command command) {
        return numbered(station.nests(), command, new Text("nest", "工位")).name();
    }

    private String row(Context context, Command command) {
        return numbered(checklist(context), command, new Text("checklist row", "外观检查项"))
                .id();
    }

    private static <T> T numbered(List<T> items, Command command, Text what) {
        if (command.number() < 1 || command.number() > items.size()) {
            throw new BadInput("There is no {0} {1} here.", "此处没有{0} {1}。", what, command.number());
        }
        return items.get(command.number() - 1);
    }

    private static Context requireSerial(Context context) {
        if (context.pending().serial().isEmpty()) {
            throw new BadInput("Scan the module first.", "请先扫描模组。");
        }
        return context;
    }
}
