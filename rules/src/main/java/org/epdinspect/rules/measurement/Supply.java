package org.epdinspect.rules.measurement;

/** The supply during the worst refresh of a cycle. Charge and the means are per refresh. */
public record Supply(double peakMilliamps, double meanMilliamps, double chargeMilliampSeconds, double meanMilliwatts) {}
