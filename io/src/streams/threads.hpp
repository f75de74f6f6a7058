// How readers and writers spread their work over the threads that an Execution allows.
//
// The libraries keep their loops private, and oneTBB's own would report whichever failure came
// first in time. A damaged file must give the same message on any number of threads.
#pragma once

#include <cstddef>
#include <functional>

namespace geospanner::io {

/// How many threads `threads` stands for, which is as in Execution.
unsigned usable_threads(unsigned threads);

/// Calls work(i) for every i in [0, count). If calls throw, later ones are not begun, and the
/// exception is that of the lowest i, as it would be on one thread.
void for_each_in_parallel(std::size_t count, unsigned threads,
                          const std::function<void(std::size_t)>& work);

}  // namespace geospanner::io
