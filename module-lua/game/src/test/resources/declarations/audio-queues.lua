new.audio_queue = create_audio_queue
sample.bytes = "\0\0\0\0"
