#include <algorithm>
#include <cstdio>
#include <cstring>
#include <map>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

// A compiler without 128-bit integers refuses an input on which a condition needs them.
#ifdef __SIZEOF_INT128__
__extension__ typedef __int128 Wide;
#else
typedef long long Wide;
#endif
typedef std::vector<long long> Numbers;
typedef std::vector<Numbers> Table;

// What the input should have had at the current place.
struct Invalid {
  std::string expected;
};

// Arithmetic is exact. An input on which an expression has no value is invalid.
struct Undefined {};

inline Wide checked(bool overflow, const Wide& result) {
  Wide negated;
  if (overflow || (sizeof(Wide) > 8 && __builtin_sub_overflow(Wide(0), result, &negated))) {
    throw Undefined();
  }
  return result;
}
inline Wide op_plus(Wide a, Wide b) { return checked(__builtin_add_overflow(a, b, &a), a); }
inline Wide op_minus(Wide a, Wide b) { return checked(__builtin_sub_overflow(a, b, &a), a); }
inline Wide op_times(Wide a, Wide b) { return checked(__builtin_mul_overflow(a, b, &a), a); }
inline Wide op_min(Wide a, Wide b) { return a < b ? a : b; }
inline Wide op_max(Wide a, Wide b) { return a < b ? b : a; }
inline Wide op_and(Wide a, Wide b) { return a && b; }
inline Wide op_abs(Wide a, Wide) { return a < 0 ? op_minus(0, a) : a; }

// Division rounds down.
inline Wide op_divide(Wide a, Wide b) {
  if (b == 0) throw Undefined();
  return a / b - (a % b != 0 && (a < 0) != (b < 0));
}
inline Wide op_modulo(Wide a, Wide b) {
  if (b == 0) throw Undefined();
  return a % b != 0 && (a < 0) != (b < 0) ? a % b + b : a % b;
}
inline Wide op_power(Wide base, Wide exponent) {
  if (exponent < 0) throw Undefined();
  Wide result = 1;
  for (Wide left = exponent > 127 ? 128 + exponent % 2 : exponent; left > 0; left--) {
    result = op_times(result, base);
  }
  return result;
}
inline Wide parse(const char* text) {
  const int sign = *text == '-' ? -1 : 1;
  Wide value = 0;
  for (text += sign < 0; *text; text++) value = op_plus(op_times(value, 10), sign * (*text - '0'));
  return value;
}

// The test of Miller and Rabin, with bases for which it is exact.
inline Wide op_prime(Wide number, Wide) {
  if (number != static_cast<long long>(number)) throw Undefined();
  const int bases[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  for (int base : bases) {
    if (number < 2 || number % base == 0) return number == base;
  }
  for (int base : bases) {
    Wide odd = number - 1;
    while (odd % 2 == 0) odd /= 2;
    Wide power = 1;
    for (Wide left = odd, square = base; left > 0; left /= 2) {
      if (left % 2 == 1) power = op_times(power, square) % number;
      square = op_times(square, square) % number;
    }
    bool passes = power == 1;
    for (; odd < number - 1 && !passes; odd *= 2) {
      passes = power == number - 1;
      power = op_times(power, power) % number;
    }
    if (!passes) return 0;
  }
  return 1;
}

inline std::string word_letter(const std::string& word, Wide position) {
  if (position < 1 || position > Wide(word.size())) throw Undefined();
  return word.substr(position - 1, 1);
}
inline Wide word_count(const std::string& word, const std::string& letters) {
  Wide count = 0;
  for (char letter : letters) count += std::count(word.begin(), word.end(), letter);
  return count;
}
inline Wide word_order(const std::string& a, const std::string& b) { return (b < a) - (a < b); }

// All values of one name. A decimal is stored without its point, and a word with its length.
struct Column {
  Numbers numbers;
  std::vector<std::string> words;
  std::size_t starts[16] = {};  // where the current round of the block at each depth began
  long long version = 0;
  long long known_stamp = -1;  // in the index of an aggregate: its last result
  Wide known = 0;

  void add(long long number) {
    numbers.push_back(number);
    version++;
  }
  void set_only(long long number) {
    numbers.clear();
    add(number);
  }
};

struct Cell {
  const Column& column;
  std::size_t at;
  Wide number() const { return column.numbers[at]; }
  const std::string& word() const { return column.words[at]; }
};

// The values of a name in the current round of a block. With depth -1, only the last one.
struct List {
  const Column& column;
  int depth;
  bool without_last;
  Wide size() const { return column.numbers.size() - column.starts[depth] - without_last; }
  Cell last() const { return {column, column.numbers.size() - 1}; }
  Cell item(Wide position) const {
    if (position < 1 || position > size()) throw Undefined();
    return {column, column.starts[depth] + static_cast<std::size_t>(position) - 1};
  }
};

inline Wide common_size(const std::vector<List>& lists) {
  for (const List& list : lists) {
    if (list.size() != lists[0].size()) throw Undefined();
  }
  return lists[0].size();
}

// Replaces each value by a small number that has the same order.
template <class Value>
Numbers ranks(const std::vector<Value>& values) {
  std::vector<Value> sorted = values;
  std::sort(sorted.begin(), sorted.end());
  Numbers result;
  for (const Value& value : values) {
    result.push_back(std::lower_bound(sorted.begin(), sorted.end(), value) - sorted.begin());
  }
  return result;
}

// The lists as numbers. A single word is the list of its letters.
inline Table tabulate(const std::vector<List>& lists) {
  if (lists[0].depth < 0) {
    const std::string& word = lists[0].last().word();
    return Table(1, Numbers(word.begin(), word.end()));
  }
  const long long size = common_size(lists);
  Table table;
  for (const List& list : lists) {
    const Column& all = list.column;
    table.push_back(all.words.empty()
                        ? Numbers(all.numbers.end() - size, all.numbers.end())
                        : ranks(std::vector<std::string>(all.words.end() - size, all.words.end())));
  }
  return table;
}

// Each condition on lists also gets the number of vertices, and the number of the first one.
inline bool is_distinct(const Table& table, Wide, int) {
  std::vector<std::pair<long long, long long>> rows(table[0].size());
  for (std::size_t column = 0; column < table.size(); column++) {
    const Numbers earlier = column < 2 ? table[0] : ranks(rows);
    for (std::size_t i = 0; i < rows.size(); i++) rows[i] = {earlier[i], table[column][i]};
  }
  std::sort(rows.begin(), rows.end());
  return std::adjacent_find(rows.begin(), rows.end()) == rows.end();
}
inline bool is_sorted(const Table& table, Wide, int) {
  return std::is_sorted(table[0].begin(), table[0].end());
}
inline bool is_increasing(const Table& table, Wide, int) {
  return is_sorted(table, 0, 0) &&
         std::adjacent_find(table[0].begin(), table[0].end()) == table[0].end();
}
inline bool is_within(const Table& table, Wide count, int first) {
  for (const Numbers& list : table) {
    for (long long value : list) {
      if (value < first || value - first >= count) return false;
    }
  }
  return true;
}
inline bool is_permutation(const Table& table, Wide, int first) {
  return is_within(table, table[0].size(), first) && is_distinct(table, 0, 0);
}
inline bool is_simple(Table edges, Wide, int) {
  for (std::size_t i = 0; i < edges[0].size(); i++) {
    if (edges[0][i] == edges[1][i]) return false;
    if (edges[0][i] > edges[1][i]) std::swap(edges[0][i], edges[1][i]);
  }
  return is_distinct(edges, 0, 0);
}
inline bool is_connected(const Table& edges, Wide vertices, int first) {
  if (!is_within(edges, vertices, first) || vertices > Wide(edges[0].size()) + 1) return false;
  Numbers parent(edges[0].size() + 2);
  std::iota(parent.begin(), parent.end(), 0);
  for (std::size_t i = 0; i < edges[0].size(); i++) {
    long long ends[] = {edges[0][i], edges[1][i]};
    for (long long& end : ends) {
      while (parent[end] != end) {
        parent[end] = parent[parent[end]];
        end = parent[end];
      }
    }
    vertices -= ends[0] != ends[1];
    parent[std::max(ends[0], ends[1])] = std::min(ends[0], ends[1]);
  }
  return vertices <= 1;
}
inline bool is_tree(const Table& edges, Wide vertices, int first) {
  return vertices == Wide(edges[0].size()) + 1 && is_connected(edges, vertices, first);
}
inline bool is_acyclic(const Table& edges, Wide vertices, int first) {
  const std::size_t count = edges[0].size();
  Numbers ends = edges[0];
  ends.insert(ends.end(), edges[1].begin(), edges[1].end());
  ends = ranks(ends);
  Table targets(2 * count);
  Numbers entering(2 * count), removed;
  for (std::size_t i = 0; i < count; i++) {
    targets[ends[i]].push_back(ends[count + i]);
    entering[ends[count + i]]++;
  }
  for (std::size_t vertex = 0; vertex < 2 * count; vertex++) {
    if (entering[vertex] == 0) removed.push_back(vertex);
  }
  for (std::size_t done = 0; done < removed.size(); done++) {
    for (long long target : targets[removed[done]]) {
      if (--entering[target] == 0) removed.push_back(target);
    }
  }
  return removed.size() == 2 * count && is_within(edges, vertices, first);
}

// The polygon must turn left at each point, and go round only once.
inline bool is_convex(const Table& points, Wide, int) {
  const Numbers &x = points[0], &y = points[1];
  const std::size_t count = x.size();
  int lowest = 0;
  for (std::size_t i = 0; i < count && count >= 3; i++) {
    const std::size_t before = (i + count - 1) % count, after = (i + 1) % count;
    if (op_times(op_minus(x[i], x[before]), op_minus(y[after], y[i])) <=
        op_times(op_minus(y[i], y[before]), op_minus(x[after], x[i]))) {
      return false;
    }
    lowest += y[before] >= y[i] && y[after] > y[i];
  }
  return lowest == 1;
}

// Counts the items of a list or the rounds of a repeat.
struct Counter {
  Wide least, most;
  long long done = 0;

  Counter(Wide fewest, Wide greatest) : least(fewest), most(greatest) {
    if (least < 0 || least > most) throw Invalid{"a count of 0 or more"};
  }
  bool next(bool has_more, Column& index, Column* length) {
    if (done < most && (done < least || has_more)) {
      index.set_only(++done);
      return true;
    }
    if (length != nullptr) length->add(done);
    return false;
  }
};

static std::string text;
static std::size_t cursor;

class Input {
 public:
  explicit Input(int variables) : columns_(variables) { cursor = 0; }

  Column& operator[](int variable) { return columns_[variable]; }

  void begin(int depth, int first, int end) {
    for (int id = first; id < end; id++) {
      columns_[id].starts[depth] = columns_[id].numbers.size();
      columns_[id].version++;
    }
  }

  void require(Wide holds, const char* expected) {
    if (!holds) throw Invalid{expected};
  }

  // Ends an either. If no line fits, the fault is that of the line that got furthest.
  void choose(bool fits) {
    if (!fits) {
      cursor = std::max(cursor, furthest_);
      throw Invalid{misfit_.empty() ? "the first word of a line of 'either'" : misfit_};
    }
    furthest_ = 0;
    misfit_.clear();
  }

  bool at_line_end() const { return cursor == text.size() || text[cursor] == '\n'; }

  bool has_more_lines_than(int lines) {
    if (last_lines_ == std::string::npos) {
      last_lines_ = text.size();
      for (; lines > 0 && last_lines_ > 0; lines--) {
        do last_lines_--;
        while (last_lines_ > 0 && text[last_lines_ - 1] != '\n');
      }
    }
    return cursor < last_lines_;
  }

  void end_line() {
    require(text[cursor] == '\n', "the end of the line (LF)");
    cursor++;
    needs_space_ = false;
  }

  void end_file() { require(cursor == text.size(), "the end of the file"); }

  bool sees(const char* word) const {
    const std::size_t length = std::strlen(word);
    return text.compare(cursor, length, word) == 0 &&
           (text[cursor + length] == ' ' || text[cursor + length] == '\n');
  }

  void choice(const std::vector<const char*>& words, Column* column) {
    separate();
    for (std::size_t i = 0; i < words.size(); i++) {
      if (sees(words[i])) {
        cursor += std::strlen(words[i]);
        if (column != nullptr) {
          column->add(i);
          column->words.push_back(words[i]);
        }
        return;
      }
    }
    throw Invalid{std::string("a word such as '") + words[0] + "'"};
  }

  void word(const char* name, Column& column, Wide least, Wide most, const char* alphabet) {
    separate();
    const std::size_t length = std::strspn(text.c_str() + cursor, alphabet);
    if (Wide(length) < least || Wide(length) > most) {
      throw Invalid{std::string(name) + " with the right letters and length"};
    }
    column.add(length);
    column.words.push_back(text.substr(cursor, length));
    cursor += length;
  }

  // Only the plain spelling is valid: no plus, no leading zero and no negative zero.
  void number(const char* name, Column& column, Wide least, Wide most, int fewest, int places) {
    separate();
    std::size_t at = cursor;
    const int sign = text[at] == '-' ? -1 : 1;
    at += sign < 0;
    bool is_plain = is_digit(at) && !(text[at] == '0' && is_digit(at + 1));
    long long value = 0;
    const auto append = [&](int digit) {
      is_plain &= !__builtin_mul_overflow(value, 10, &value) &&
                  !__builtin_add_overflow(value, sign * digit, &value);
    };
    while (is_digit(at)) append(text[at++] - '0');
    int decimals = 0;
    if (places > 0 && text[at] == '.' && is_digit(at + 1)) {
      for (at++; is_digit(at) && decimals < places; decimals++) append(text[at++] - '0');
    }
    for (int padded = decimals; padded < places; padded++) append(0);
    if (!is_plain || decimals < fewest || (sign < 0 && value == 0) || value < least ||
        value > most) {
      throw Invalid{std::string(name) + " as a plain number in its range"};
    }
    column.add(value);
    cursor = at;
  }

  // Reads one line of an either. If it does not fit, nothing has been read.
  template <class Reader>
  bool attempt(int first, int end, Reader read) {
    const std::size_t start = cursor;
    std::vector<std::size_t> sizes;
    for (int id = first; id < end; id++) sizes.push_back(columns_[id].numbers.size());
    try {
      read();
      return true;
    } catch (const Invalid& invalid) {
      if (misfit_.empty() || cursor > furthest_) {
        furthest_ = cursor;
        misfit_ = invalid.expected;
      }
      for (int id = first; id < end; id++) {
        Column& column = columns_[id];
        column.numbers.resize(sizes[id - first]);
        if (!column.words.empty()) column.words.resize(sizes[id - first]);
        column.version++;
      }
      cursor = start;
      needs_space_ = false;
      return false;
    }
  }

  // Combines a term over the positions of some lists, unless its values are as they were.
  template <class Term>
  Wide aggregate(Column& index, Wide (*combine)(Wide, Wide), Wide empty,
                 const std::vector<List>& lists, long long stamp, Term term) {
    if (index.known_stamp != stamp) {
      Wide result = empty;
      for (Wide position = 1, size = common_size(lists); position <= size; position++) {
        index.set_only(position);
        result = position == 1 ? term(position) : combine(result, term(position));
        if (combine == op_and && !result) break;
      }
      index.known = result;
      index.known_stamp = stamp;
    }
    return index.known;
  }

 private:
  static bool is_digit(std::size_t at) { return text[at] >= '0' && text[at] <= '9'; }

  void separate() {
    if (needs_space_) {
      require(text[cursor] == ' ', "a space");
      cursor++;
    }
    needs_space_ = true;
  }

  std::vector<Column> columns_;
  std::size_t last_lines_ = std::string::npos;
  bool needs_space_ = false;
  std::size_t furthest_ = 0;
  std::string misfit_;
};

inline int refuse(const std::string& expected) {
  const std::size_t line = std::count(text.begin(), text.begin() + cursor, '\n') + 1;
  const std::size_t line_start = cursor == 0 ? 0 : text.rfind('\n', cursor - 1) + 1;
  const std::string message = "line " + std::to_string(line) + ", column " +
                              std::to_string(cursor - line_start + 1) + ": expected " + expected;
  std::fprintf(stderr, "%s\n", message.c_str());
  return 1;
}

inline int validate(int argc, char* argv[], void (*problem)(),
                    const std::map<std::string, void (*)()>& groups) {
  static char buffer[1 << 16];
  while (const std::size_t count = std::fread(buffer, 1, sizeof buffer, stdin)) {
    text.append(buffer, count);
  }
  try {
    problem();
    for (int i = 1; i + 1 < argc; i++) {
      if (std::strcmp(argv[i], "--group") == 0 && groups.count(argv[i + 1]) > 0) {
        groups.at(argv[i + 1])();
      }
    }
  } catch (const Invalid& invalid) {
    return refuse(invalid.expected);
  } catch (const Undefined&) {
    return refuse("values with which the description can be computed");
  }
  return 0;
}
