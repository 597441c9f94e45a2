package dev.rille.loader;

/** How far a task is. The totals grow as a model's files, and the sizes of downloads, become known. */
public record Progress(int filesDone, int filesTotal, long bytesDone, long bytesTotal) {}
