#pragma once
// The old, OpenStep kind of property list, in which Glyphs saves. A value is a view of its text,
// and is parsed when it is asked for, so a large file takes no more memory than its bytes.

#include <QByteArray>
#include <QString>
#include <vector>

namespace zigen {

class TextDict;

class TextPlist {
public:
    /// Absent.
    TextPlist() = default;

    /// Checks all of `bytes`, which must outlive it. Throws, naming the line.
    static TextPlist parse(QByteArrayView bytes, const QString& shownName);

    bool isAbsent() const { return text_.isEmpty(); }
    bool isList() const { return text_.startsWith('('); }

    // Each of these is empty for a value of another kind.
    std::vector<TextPlist> items() const;
    TextDict dict() const;
    QString text() const;

    double number(double otherwise = 0) const;
    /// Of a list, or of a string such as "{1, 2}".
    std::vector<double> numbers() const;

private:
    explicit TextPlist(QByteArrayView text) : text_(text) {}

    QByteArrayView text_;
};

class TextDict {
public:
    std::vector<std::pair<QString, TextPlist>> entries;

    TextPlist operator[](const QString& key) const;
    /// For what the two versions of the format call differently.
    TextPlist either(const QString& key, const QString& other) const;
    bool has(const QString& key) const { return !(*this)[key].isAbsent(); }
};

} // namespace zigen
