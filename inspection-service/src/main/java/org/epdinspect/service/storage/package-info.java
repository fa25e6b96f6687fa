/** The data folder and the database: what is written here survives a crash and a power cut. */
@NullMarked
package org.epdinspect.service.storage;

import org.jspecify.annotations.NullMarked;
