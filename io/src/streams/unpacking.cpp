#include "streams/unpacking.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <new>
#include <utility>

#include "geospanner/io/error.hpp"

namespace geospanner::io {
namespace {

constexpr std::string_view gzip_magic = "\x1F\x8B";

class GzipSource : public ByteSource {
 public:
  explicit GzipSource(ByteStream packed) : packed_(std::move(packed)) {
    constexpr int gzip_framing = 16;
    if (inflateInit2(&stream_, MAX_WBITS + gzip_framing) != Z_OK) throw std::bad_alloc();
  }
  GzipSource(const GzipSource&) = delete;
  GzipSource& operator=(const GzipSource&) = delete;
  ~GzipSource() override { inflateEnd(&stream_); }

  std::size_t read(char* to, std::size_t room) override {
    stream_.next_out = reinterpret_cast<Bytef*>(to);
    stream_.avail_out = room;
    while (stream_.avail_out == room && (inside_member_ || start_member())) inflate_some();
    const std::size_t count = room - stream_.avail_out;
    unpacked_ += count;
    refuse_bomb(packed_, unpacked_);
    return count;
  }
  std::optional<std::uint64_t> stored_offset() const override { return packed_.offset(); }

 private:
  /// A gzip file is a series of members, which tape tools may pad with zeros.
  bool start_member() {
    while (packed_.peek(1).starts_with('\0')) packed_.advance(1);
    inflateReset(&stream_);
    inside_member_ = !packed_.at_end();
    return inside_member_;
  }

  void inflate_some() {
    const std::string_view bytes = packed_.peek(1);
    stream_.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream_.avail_in = bytes.size();
    const int status = inflate(&stream_, Z_NO_FLUSH);
    packed_.advance(bytes.size() - stream_.avail_in);
    if (status == Z_STREAM_END) {
      inside_member_ = false;
    } else if (status != Z_OK) {
      packed_.fail(std::string("the gzip data is ") + (bytes.empty() ? "cut short" : "damaged") +
                   "; copy or download the file again");
    }
  }

  ByteStream packed_;
  z_stream stream_{};
  bool inside_member_ = false;
  std::uint64_t unpacked_ = 0;
};

void refuse_archives(ByteStream& input) {
  constexpr std::pair<std::string_view, std::string_view> archives[] = {
      {"PK\x03\x04", "a zip archive or a workbook; unpack it with unzip, or save it as CSV"},
      {"\xD0\xCF\x11\xE0", "an Excel workbook; save it as CSV"},
      {"BZh91AY", "packed with bzip2; unpack it with bunzip2"},
      {"\xFD\x37zXZ", "packed with xz; unpack it with unxz"},
      {"\x28\xB5\x2F\xFD", "packed with zstd; unpack it with unzstd"},
      {gzip_magic, "packed with gzip twice; unpack it with gunzip"}};
  const std::string_view start = input.peek(8);
  for (const auto& [magic, advice] : archives) {
    if (start.starts_with(magic)) throw Error(input.name() + ": it is " + std::string(advice));
  }
}

}  // namespace

void refuse_bomb(const ByteStream& packed, std::uint64_t unpacked_size) {
  if (unpacked_size <= gzip_allowance + max_gzip_ratio * packed.stored_offset()) return;
  packed.fail(
      "the data unpacks to over " + std::to_string(max_gzip_ratio) +
      " times its size, like a decompression bomb; if you trust it, unpack it first with gunzip");
}

ByteStream unpacked(ByteStream input) {
  if (input.peek(gzip_magic.size()).starts_with(gzip_magic)) {
    std::string name = input.name();
    input = ByteStream(std::move(name), std::make_unique<GzipSource>(std::move(input)));
  }
  refuse_archives(input);
  return input;
}

}  // namespace geospanner::io
