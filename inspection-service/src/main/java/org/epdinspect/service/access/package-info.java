/** Accounts, tokens and roles: who may do what. */
@NullMarked
package org.epdinspect.service.access;

import org.jspecify.annotations.NullMarked;
