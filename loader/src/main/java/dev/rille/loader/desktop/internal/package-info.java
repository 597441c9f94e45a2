/** Folders, zips, downloads, the disk cache, file watching and threads, on a desktop system. */
@NullMarked
package dev.rille.loader.desktop.internal;

import org.jspecify.annotations.NullMarked;
