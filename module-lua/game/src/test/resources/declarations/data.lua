sample["decode_base64.text"] = "Zm9v"
sample["decode_hex.text"] = "666f"
sample.compressed = compress_data("foo")
