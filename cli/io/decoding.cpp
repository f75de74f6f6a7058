#include "io/decoding.hpp"

#define ZLIB_CONST
#include <iconv.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <new>
#include <utility>

#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view gzip_magic = "\x1F\x8B";

class GzipSource : public ByteSource {
 public:
  explicit GzipSource(Input packed) : packed_(std::move(packed)) {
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

  Input packed_;
  z_stream stream_{};
  bool inside_member_ = false;
  std::uint64_t unpacked_ = 0;
};

class IconvSource : public ByteSource {
 public:
  IconvSource(Input encoded, const std::string& encoding)
      : encoded_(std::move(encoded)),
        encoding_(encoding),
        converter_(iconv_open("UTF-8", encoding.c_str())) {
    if (reinterpret_cast<std::intptr_t>(converter_) == -1) {
      throw UserError("--encoding " + quote(encoding) +
                      " is not known; `iconv -l` lists the names, such as windows-1251");
    }
  }
  IconvSource(const IconvSource&) = delete;
  IconvSource& operator=(const IconvSource&) = delete;
  ~IconvSource() override { iconv_close(converter_); }

  std::size_t read(char* to, std::size_t room) override {
    constexpr std::size_t longest_character = 16;
    std::size_t room_left = room;
    while (room_left == room && !encoded_.at_end()) {
      const std::string_view bytes = encoded_.peek(longest_character);
      char* from = const_cast<char*>(bytes.data());
      std::size_t left = bytes.size();
      iconv(converter_, &from, &left, &to, &room_left);
      if (left == bytes.size() && room_left == room) {
        encoded_.fail("the text is not valid " + encoding_ +
                      "; save it again as UTF-8, or name its encoding with --encoding");
      }
      encoded_.advance(bytes.size() - left);
    }
    // Some converters hold a last letter back, in case an accent follows.
    if (room_left == room) iconv(converter_, nullptr, nullptr, &to, &room_left);
    return room - room_left;
  }
  std::optional<std::uint64_t> stored_offset() const override { return encoded_.stored_offset(); }

 private:
  Input encoded_;
  std::string encoding_;
  iconv_t converter_;
};

void refuse_archives(Input& input) {
  constexpr std::pair<std::string_view, std::string_view> archives[] = {
      {"PK\x03\x04", "a zip archive or a workbook; unpack it with unzip, or save it as CSV"},
      {"\xD0\xCF\x11\xE0", "an Excel workbook; save it as CSV"},
      {"BZh91AY", "packed with bzip2; unpack it with bunzip2"},
      {"\xFD\x37zXZ", "packed with xz; unpack it with unxz"},
      {"\x28\xB5\x2F\xFD", "packed with zstd; unpack it with unzstd"},
      {gzip_magic, "packed with gzip twice; unpack it with gunzip"}};
  const std::string_view start = input.peek(8);
  for (const auto& [magic, advice] : archives) {
    if (start.starts_with(magic)) throw UserError(input.name() + ": it is " + std::string(advice));
  }
}

/// Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character.
std::string wide_encoding(std::string_view start) {
  if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
  std::size_t zeros[2] = {};
  for (std::size_t i = 0; i < start.size(); ++i) zeros[i % 2] += start[i] == '\0';
  if (zeros[0] == 0 && zeros[1] > start.size() / 4) return "UTF-16LE";
  if (zeros[1] == 0 && zeros[0] > start.size() / 4) return "UTF-16BE";
  return "";
}

}  // namespace

void refuse_bomb(const Input& packed, std::uint64_t unpacked_size) {
  if (unpacked_size <= gzip_allowance + max_gzip_ratio * packed.stored_offset()) return;
  packed.fail(
      "the data unpacks to over " + std::to_string(max_gzip_ratio) +
      " times its size, like a decompression bomb; if you trust it, unpack it first with gunzip");
}

Input unpacked(Input input) {
  if (input.peek(gzip_magic.size()).starts_with(gzip_magic)) {
    std::string name = input.name();
    input = Input(std::move(name), std::make_unique<GzipSource>(std::move(input)));
  }
  refuse_archives(input);
  return input;
}

Input decoded(Input input, const std::string& encoding) {
  constexpr std::size_t window = 64;
  const std::string_view start = input.peek(window).substr(0, window);
  std::string from = wide_encoding(start);
  if (from.empty() && !start.starts_with(byte_order_mark)) from = encoding;
  if (from.empty()) return input;
  std::string name = input.name();
  return {std::move(name), std::make_unique<IconvSource>(std::move(input), from)};
}

}  // namespace geospanner::cli
