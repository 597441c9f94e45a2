sample.bytes = "\0\0\0\0"
