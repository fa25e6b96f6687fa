/** The pages of the audit trail, the outbox and the plant's stations. */
@NullMarked
package org.epdinspect.service.page.system;

import org.jspecify.annotations.NullMarked;
