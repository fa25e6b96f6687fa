/** What an MES reads and is sent: feeds, webhooks, the route check and IPC-CFX. */
@NullMarked
package org.epdinspect.service.mes;

import org.jspecify.annotations.NullMarked;
