// Values of which each thread has its own.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "callback.hpp"

namespace geospanner::detail {

/// What PerThread does, for values of any type. It is defined in parallel.cpp.
class ThreadValues {
 public:
  using Value = std::unique_ptr<void, void (*)(void*)>;

  explicit ThreadValues(std::function<Value()> make);
  ~ThreadValues();

  void* local();
  void for_each(Callback<void*> visit) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

template <class T>
class PerThread {
 public:
  PerThread() : PerThread([] { return T(); }) {}

  template <class Make>
  explicit PerThread(const Make& make)
      : values_([make] { return ThreadValues::Value(new Apart{make()}, destroy); }) {}

  /// The calling thread's own, which make() gives it on first use.
  T& local() { return static_cast<Apart*>(values_.local())->value; }

  /// Calls `visit` with each that has been made. Not while a thread may be making one.
  template <class Visit>
  void for_each(const Visit& visit) const {
    values_.for_each([&](void* apart) { visit(static_cast<Apart*>(apart)->value); });
  }

  /// The same, as a list.
  std::vector<T*> all() const {
    std::vector<T*> values;
    for_each([&](T& value) { values.push_back(&value); });
    return values;
  }

 private:
  /// No two share a cache line, or a pair of lines that are fetched together.
  struct alignas(128) Apart {
    T value;
  };

  static void destroy(void* apart) { delete static_cast<Apart*>(apart); }

  ThreadValues values_;
};

}  // namespace geospanner::detail
