#include "streams/input.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>

#include "geospanner/io/error.hpp"
#include "streams/pulse.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

class FileSource : public ByteSource {
 public:
  FileSource(const std::string& path, std::string name, const Execution& execution)
      : name_(std::move(name)),
        pulse_(pulse_of(execution, "read")),
        file_(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (file_ < 0) fail();
    struct stat status {};
    // The files of /proc have content but claim a size of zero.
    if (path != "-" && ::fstat(file_, &status) == 0 && S_ISREG(status.st_mode) &&
        status.st_size > 0) {
      size_ = status.st_size;
    }
  }
  FileSource(const FileSource&) = delete;
  FileSource& operator=(const FileSource&) = delete;
  ~FileSource() override {
    if (mapping_ != MAP_FAILED) ::munmap(mapping_, *size_);
    ::close(file_);
  }

  std::size_t read(char* to, std::size_t room) override {
    pulse_(size_ ? static_cast<double>(offset_) / static_cast<double>(*size_) : 0);
    while (true) {
      const ssize_t count = ::read(file_, to, room);
      if (count > 0) offset_ += count;
      if (count >= 0) return count;
      if (errno != EINTR) fail();
    }
  }
  std::optional<std::uint64_t> size() const override { return size_; }
  void seek(std::uint64_t offset) override {
    if (::lseek(file_, static_cast<off_t>(offset), SEEK_SET) < 0) fail();
    offset_ = offset;
  }
  std::optional<std::string_view> mapped() override {
    if (size_ && mapping_ == MAP_FAILED)
      mapping_ = ::mmap(nullptr, *size_, PROT_READ, MAP_PRIVATE, file_, 0);
    if (mapping_ == MAP_FAILED) return std::nullopt;
    return std::string_view(static_cast<const char*>(mapping_), *size_);
  }

 private:
  [[noreturn]] void fail() const {
    const int error = errno;
    throw Error(
        name_ + ": cannot read it: " + std::strerror(error) +
        (error == EISDIR ? "; name a file inside it" : "; check the path and its permissions"));
  }

  std::string name_;
  Pulse pulse_;
  int file_;
  std::uint64_t offset_ = 0;
  std::optional<std::uint64_t> size_;
  void* mapping_ = MAP_FAILED;
};

class MemorySource : public ByteSource {
 public:
  explicit MemorySource(std::string bytes) : bytes_(std::move(bytes)) {}

  std::size_t read(char* to, std::size_t room) override {
    const std::size_t count = bytes_.copy(to, room, next_);
    next_ += count;
    return count;
  }
  std::optional<std::uint64_t> size() const override { return bytes_.size(); }
  void seek(std::uint64_t offset) override {
    next_ = std::min<std::uint64_t>(offset, bytes_.size());
  }

 private:
  std::string bytes_;
  std::size_t next_ = 0;
};

}  // namespace

Input Input::open(const std::string& path, const Execution& execution) {
  const std::string name = input_name(path);
  return unpacked(ByteStream(name, std::make_unique<FileSource>(path, name, execution)));
}

Input Input::from_bytes(std::string name, std::string bytes) {
  return unpacked(ByteStream(std::move(name), std::make_unique<MemorySource>(std::move(bytes))));
}

}  // namespace geospanner::io
