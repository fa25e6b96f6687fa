/** Text for people: messages in both languages, and files as people save them. */
@NullMarked
package org.epdinspect.rules.text;

import org.jspecify.annotations.NullMarked;
