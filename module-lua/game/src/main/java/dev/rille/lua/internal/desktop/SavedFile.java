package dev.rille.lua.internal.desktop;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.desktop.internal.FileOperations;
import dev.rille.loader.desktop.internal.PartFile;
import dev.rille.lua.internal.save.StoredFile;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;

record SavedFile(Path file) implements StoredFile {
    @Override
    public String name() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public boolean isFile() {
        return Files.isRegularFile(file);
    }

    @Override
    public long size() throws IOException {
        return Files.size(file);
    }

    @Override
    public byte[] read() throws IOException {
        return Files.readAllBytes(file);
    }

    @Override
    public SeekableByteChannel open(Set<StandardOpenOption> options) throws IOException {
        return Files.newByteChannel(file, options);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        Files.write(file, bytes);
    }

    @Override
    public void replace(byte[] bytes) throws IOException {
        Path folder = requireNonNull(file.getParent());
        PartFile.sweep(folder);
        try (PartFile part = PartFile.in(folder)) {
            Channels.newOutputStream(part.channel()).write(bytes);
            part.channel().force(true);
            part.moveTo(file);
        }
    }

    @Override
    public void moveTo(StoredFile target) throws IOException {
        FileOperations.move(file, ((SavedFile) target).file);
    }

    @Override
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
