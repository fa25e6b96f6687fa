package org.epdinspect.camera.source;

import java.nio.file.Files;
import java.nio.file.Path;
import org.epdinspect.rules.text.BadInput;

/**
 * Saved pictures that stand in for a camera.
 *
 * @param folder one capture set, or a folder of them
 * @param repeat whether to start over after the last set
 */
public record FolderSettings(Path folder, boolean repeat) {
    public FolderSettings {
        if (!Files.isDirectory(folder)) {
            throw new BadInput("The camera's folder {0} does not exist.", "相机文件夹 {0} 不存在。", folder);
        }
    }
}
