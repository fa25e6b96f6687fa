package org.epdinspect.service.page.station;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.challenge.ChallengeRuns;
import org.epdinspect.service.inspection.Admission;
import org.epdinspect.service.lot.Draws;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.page.station.Command.Verb;
import org.epdinspect.service.page.station.Prompt.Message;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.serial.Serials;
import org.epdinspect.service.station.Order;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.Ids;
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

    private final Station station;
    private final Serials serials;
    private final Admission admission;
    private final Lots lots;
    private final Draws draws;
    private final Questions questions;
    private final ChallengeRuns challenges;
    private final Clock clock;

    ScanDialogue(
            Station station,
            Serials serials,
            Admission admission,
            Lots lots,
            Draws draws,
            Questions questions,
            ChallengeRuns challenges,
            Clock clock) {
        this.station = station;
        this.serials = serials;
        this.admission = admission;
        this.lots = lots;
        this.draws = draws;
        this.questions = questions;
        this.challenges = challenges;
        this.clock = clock;
    }

    /** An empty scan asks the open question again. */
    Prompt answer(Context context, String typed) {
        Optional<Command> command = Command.in(typed);
        Prompt prompt = reply(context, typed, command);
        boolean ofAModule = command.map(given -> given.verb() == Verb.NEST).orElse(!typed.isEmpty());
        if (ofAModule && !prompt.started()) {
            // A nest that was named on its own, just before, says where even a refused module lies.
            Pending known =
                    command.isEmpty() && context.pending().serial().isEmpty() ? context.pending() : prompt.pending();
            station.clearSignals(known.nest().isEmpty() ? null : known.nest());
        }
        return prompt;
    }

    private Prompt reply(Context context, String typed, Optional<Command> command) {
        // A serial that is refused ends the question before it: another module is in the operator's hand.
        Context kept = command.isPresent() ? context : context.with(Pending.NONE);
        try {
            if (command.isPresent()) {
                return obey(context, command.get());
            }
            return typed.isEmpty() ? ask(context, null) : scan(context, typed);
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

    /** Neither a challenge part nor a lot's id need fit the pattern of serials, so they are looked for first. */
    private Prompt scan(Context context, String typed) {
        String code = serials.stripped(typed);
        if (challenges.isPart(code)) {
            return take(context, code);
        }
        Refusal lotBarcode = admission.asLotBarcode(context.lotId(), code).orElse(null);
        if (lotBarcode != null) {
            return Prompt.only(new Message(
                    "fail", lotBarcode.code(), lotBarcode.text(), code.equals(context.lotId()) ? null : code));
        }
        String serial = serials.fromScan(typed);
        lots.getOpen(context.lotId());
        admission.checkSerial(context.lotId(), serial);
        return take(context, serial);
    }

    private Prompt take(Context context, String serial) {
        Pending before = context.pending();
        if (before.serial().equals(serial)) {
            return ask(context, null);
        }
        if (before.serial().isEmpty()) {
            return proceed(context.with(new Pending(serial, before.nest(), List.of())), false);
        }
        return proceed(context.with(new Pending(serial, "", List.of())), false)
                .noting(Text.of("{0} was not started.", "{0} 未开始检测。", before.serial()));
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
        Prompt started =
                Prompt.only(new Message("info", "started", Text.of("{0} is started.", "{0} 已开始检测。", pending.serial())));
        if (open.purpose() == Prompt.Purpose.CHALLENGE) {
            challenges.start(
                    pending.serial(),
                    pending.nest().isEmpty() ? station.nests().get(0).name() : pending.nest(),
                    context.operator());
            return started;
        }
        boolean undrawn = isUndrawn(context);
        station.start(new Order(
                Ids.at(clock.instant()),
                context.lotId(),
                pending.serial(),
                pending.nest().isEmpty() ? null : pending.nest(),
                context.operator(),
                questions.asksChecklist() ? pending.failed() : null,
                open.purpose() == Prompt.Purpose.WIPE));
        return undrawn
                ? started.noting(new Text("It was not drawn for the sample, but counts in it.", "该模组不在抽样清单中，但仍计入样本。"))
                : started;
    }

    /** While the sample is drawn by serial and is not yet complete. */
    private boolean isUndrawn(Context context) {
        Lot lot = lots.get(context.lotId());
        List<Draws.Pick> picks = draws.of(lot);
        return lot.counts().inspected() < picks.size()
                && picks.stream()
                        .allMatch(pick -> pick.serial() != null
                                && !pick.serial().equals(context.pending().serial()));
    }

    private Prompt ask(Context context, @Nullable Message message) {
        return questions.about(context.lotId(), context.pending(), message);
    }

    private String nest(Command command) {
        return numbered(station.nests(), command, new Text("nest", "工位")).name();
    }

    private String row(Context context, Command command) {
        return numbered(questions.checklist(context.lotId()), command, new Text("checklist row", "外观检查项"))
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
