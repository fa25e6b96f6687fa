package org.epdinspect.service.server;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import org.epdinspect.service.inspection.Recorder;

/** Mends what a crash left, after the outbox listens and before any nest starts. */
@Singleton
final class StartUp {
    void recover(@Observes @Priority(Interceptor.Priority.APPLICATION) StartupEvent event, Recorder recorder) {
        recorder.recover();
    }
}
