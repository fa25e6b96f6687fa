/** What challenge parts, gauge studies, replays and reliability runs share: their storage, and cycles outside production. */
@NullMarked
package org.epdinspect.service.proof;

import org.jspecify.annotations.NullMarked;
