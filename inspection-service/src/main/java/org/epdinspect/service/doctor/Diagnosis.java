package org.epdinspect.service.doctor;

import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** The outcome of one check. All but OK have a cure. */
public record Diagnosis(
        State state, Text topic, Text reading, @Nullable Text cure) {
    public enum State {
        OK,
        PROBLEM,
        SKIPPED
    }

    static Diagnosis ok(Text topic, Text reading) {
        return new Diagnosis(State.OK, topic, reading, null);
    }

    static Diagnosis problem(Text topic, Text reading, Text cure) {
        return new Diagnosis(State.PROBLEM, topic, reading, cure);
    }

    static Diagnosis problem(Text topic, Fault fault) {
        return problem(topic, fault.cause(), fault.cure());
    }

    static Diagnosis skipped(Text topic, Text why, Text cure) {
        return new Diagnosis(State.SKIPPED, topic, why, cure);
    }

    static Diagnosis of(boolean held, Text topic, Text reading, Text cure) {
        return held ? ok(topic, reading) : problem(topic, reading, cure);
    }

    Diagnosis under(Text heading) {
        return new Diagnosis(state, Text.of("{0}, {1}", "{0}，{1}", heading, topic), reading, cure);
    }
}
