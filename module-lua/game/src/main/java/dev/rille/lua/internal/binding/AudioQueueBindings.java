package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.AUDIO_QUEUE;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.NumberList;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.audio.AudioQueues;
import dev.rille.runtime.audio.Bus;

final class AudioQueueBindings {
    private static final String EXAMPLE = """
            local queue = create_audio_queue(44100)
            local block, phase = {}, 0

            function update(frame)
              while get_queued_samples(queue) < 4410 do -- stay a tenth of a second ahead
                for i = 1, 256 do
                  phase = (phase + (200 + frame.mouse.x) / 44100) % 1
                  block[i] = 0.2 * math.sin(2 * math.pi * phase)
                end
                push_audio_samples(queue, block)
              end
            end
            """;
    private static final String TAKEN = "False if the queue has no room for all the samples. It then takes none.";

    private AudioQueueBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "audio-queues",
                "Audio queues",
                "An audio queue plays samples that the game generates as it runs, with no gap between one push and the next. It holds up to 10 seconds, and is silent while it is empty.");
        api.seeAlso("Audio", "audio.md");
        api.example(EXAMPLE);
        create(api);
        destroy(api);
        pushSamples(api);
        pushPcm(api);
        getQueuedSamples(api);
        setPaused(api, "pause_audio_queue", "Pauses an audio queue. It keeps its samples, and takes more.", true);
        setPaused(api, "resume_audio_queue", "Resumes an audio queue after `pause_audio_queue`.", false);
        clear(api);
        setVolume(api);
        return api;
    }

    private static void create(Topic<Game> api) {
        var function =
                api.function("create_audio_queue", "Creates an empty audio queue. It plays as soon as it has samples.");
        var rate = SampleParameters.rate(function);
        var channels = SampleParameters.channels(function);
        var bus = function.choice(
                        "bus", BusEffectBindings.BUSES, "`BUS_EFFECTS` or `BUS_MUSIC`, whose volume and effects apply.")
                .orElse(Bus.EFFECTS);
        function.returnsHandle(
                "queue",
                AUDIO_QUEUE,
                "The new queue.",
                game -> queues(game).create(rate.get(), channels.get(), bus.get()));
    }

    private static void destroy(Topic<Game> api) {
        var function = api.function("destroy_audio_queue", "Stops an audio queue and destroys it.");
        var queue = queue(function);
        function.does(game -> queues(game).destroy(queue.get()));
    }

    private static void pushSamples(Topic<Game> api) {
        var function = api.function("push_audio_samples", "Appends a copy of a list of samples to an audio queue.");
        var queue = queue(function);
        var samples = SampleParameters.samples(function);
        function.returnsBoolean("taken", TAKEN, game -> {
            NumberList list = samples.get();
            return queues(game).push(queue.get(), list.reusedReals(), list.size());
        });
    }

    private static void pushPcm(Topic<Game> api) {
        var function = api.function("push_audio_pcm", "Appends a string of raw samples to an audio queue.");
        var queue = queue(function);
        var bytes = SampleParameters.bytes(function);
        var format = SampleParameters.format(function);
        function.returnsBoolean(
                "taken", TAKEN, game -> queues(game).push(queue.get(), SampleParameters.decode(bytes, format)));
    }

    private static void getQueuedSamples(Topic<Game> api) {
        var function = api.function("get_queued_samples", "Returns how much an audio queue has yet to play.");
        var queue = queue(function);
        function.returnsInteger(
                "count",
                "The number of samples in each channel. Divide it by the rate to get seconds.",
                game -> queues(game).queued(queue.get()));
    }

    private static void setPaused(Topic<Game> api, String name, String description, boolean paused) {
        var function = api.function(name, description);
        var queue = queue(function);
        function.does(game -> queues(game).setPaused(queue.get(), paused));
    }

    private static void clear(Topic<Game> api) {
        var function = api.function("clear_audio_queue", "Drops the samples that an audio queue has yet to play.");
        var queue = queue(function);
        function.does(game -> queues(game).clear(queue.get()));
    }

    private static void setVolume(Topic<Game> api) {
        var function = api.function("set_audio_queue_volume", "Sets an audio queue's volume. By default it is 1.");
        var queue = queue(function);
        var volume = CommonParameters.volume(function);
        function.does(game -> queues(game).setVolume(queue.get(), volume.get()));
    }

    private static HandleArgument queue(Declaration<Game> function) {
        return function.handle("queue", AUDIO_QUEUE, "The audio queue.");
    }

    private static AudioQueues queues(Game game) {
        return game.services().audioQueues();
    }
}
