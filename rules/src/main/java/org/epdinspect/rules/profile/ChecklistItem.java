package org.epdinspect.rules.profile;

import org.epdinspect.rules.text.Text;

/**
 * A row of the datasheet that a camera cannot judge from above.
 *
 * @param topic a word or two, for a button or a chart
 * @param wording what a good module looks like, with the sheet's limits
 */
public record ChecklistItem(String id, Clause clause, Text topic, Text wording) {}
