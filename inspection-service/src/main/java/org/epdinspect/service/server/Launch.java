package org.epdinspect.service.server;

import org.epdinspect.service.http.ServerSettings;
import org.epdinspect.service.settings.RunMode;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;

/** What the command line decided about the server. */
public record Launch(DataFolder folder, Settings settings, ServerSettings server, RunMode mode) {}
