package org.epdinspect.rules.profile;

import org.epdinspect.rules.sampling.Aql;
import org.epdinspect.rules.sampling.InspectionLevel;

/** The plan that a sampled lot starts with. Critical defects always have Ac 0. */
public record SamplingDefaults(InspectionLevel level, Aql major, Aql minor) {}
