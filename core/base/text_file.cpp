#include "core/base/text_file.h"

#include "core/base/files.h"
#include "core/base/unicode.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace zigen {
namespace {

/// Fewer characters than this may look usual or unusual by chance.
constexpr int fewestToJudge = 16;

struct Candidate {
    const char* encoding;
    QString text;
};

/// Whether someone could have meant to write it. A wrong encoding soon gives one that is not.
bool isMeaningful(char32_t code)
{
    switch (QChar::category(code)) {
    case QChar::Other_Control:
        return QChar::isSpace(code) || code == 0x1A;
    case QChar::Other_NotAssigned:
        return isIdeograph(code);
    default:
        return QChar::category(code) != QChar::Other_PrivateUse;
    }
}

bool isOfCjkText(char32_t code)
{
    return code < 0x80 || isIdeograph(code) || (code >= 0x2E80 && code <= 0x31EF) ||
           (code >= 0xFF00 && code <= 0xFFEF);
}

/// Whether text in a two-byte encoding is mostly what that encoding is used for. Text in another
/// one is not, though it may well be valid.
bool looksUsual(const QByteArray& bytes, QByteArrayView encoding)
{
    int count = 0;
    int usual = 0;
    int lowTrails = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        const auto lead = static_cast<uint8_t>(bytes[i]);
        if (lead < 0x80)
            continue;
        ++count;
        const bool isHalfWidthKana = encoding == "Shift_JIS" && lead >= 0xA1 && lead <= 0xDF;
        if (isHalfWidthKana || ++i == bytes.size())
            continue;
        const auto trail = static_cast<uint8_t>(bytes[i]);
        lowTrails += trail < 0xA1 ? 1 : 0;
        const bool isInGb2312 = lead >= 0xA1 && (trail >= 0xA1 || lead <= 0xA9);
        usual += encoding != "GB18030" || isInGb2312 ? 1 : 0;
    }
    // Two in five of Big5's characters have a low second byte, and none of GB 2312's has.
    return count >= fewestToJudge && usual >= 0.9 * count && (encoding != "Big5" || lowTrails > 0);
}

std::vector<Candidate> candidatesFor(const QByteArray& bytes)
{
    const bool hasZeros = bytes.contains('\0');
    std::vector<Candidate> found;
    for (const char* encoding : {"GB18030", "Big5", "Shift_JIS", "UTF-16LE", "UTF-16BE"}) {
        const bool isUtf16 = QByteArrayView(encoding).startsWith("UTF");
        const auto text = decodeText(bytes, encoding);
        if (text &&
            std::ranges::all_of(text->toUcs4(), isUtf16 && !hasZeros ? isOfCjkText : isMeaningful))
            found.push_back({encoding, *text});
    }
    const auto isLikely = [&](const Candidate& each) {
        if (QByteArrayView(each.encoding).startsWith("UTF"))
            return hasZeros ? each.text.contains(QRegularExpression("[\r\n ,+]"))
                            : each.text.size() >= fewestToJudge;
        return looksUsual(bytes, each.encoding);
    };
    if (std::ranges::any_of(found, isLikely))
        std::erase_if(found, std::not_fn(isLikely));
    return found;
}

QString guessText(const QByteArray& bytes, const QString& path)
{
    if (const auto text = decodeText(bytes, "UTF-8"); text && !text->contains(QChar::Null))
        return *text;
    const std::vector<Candidate> candidates = candidatesFor(bytes);
    if (candidates.empty()) {
        throw Error(Message::tr("“%1” is not text in UTF-8, UTF-16, GB 18030, Big5 or Shift JIS. "
                                "Save it in UTF-8, or name its encoding with --encoding.")
                        .arg(path));
    }
    if (candidates.size() == 1)
        return candidates.front().text;
    constexpr int sampleSize = 6;
    std::vector<AmbiguousEncoding::Reading> readings;
    for (const Candidate& each : candidates) {
        const QString sample = QString(each.text).remove(QRegularExpression("[\\x00-\\x7F]"));
        readings.push_back(
            {each.encoding, (sample.isEmpty() ? each.text.simplified() : sample).left(sampleSize)});
    }
    throw AmbiguousEncoding(path, readings);
}

QString ambiguityMessage(const QString& path,
                         const std::vector<AmbiguousEncoding::Reading>& readings)
{
    QStringList choices;
    for (const auto& [encoding, sample] : readings)
        choices << QString("%1 (%2)").arg(encoding, sample);
    return Message::tr(
               "The encoding of “%1” is ambiguous: it may be %2. Say which with --encoding.")
        .arg(path, choices.join(", "));
}

} // namespace

AmbiguousEncoding::AmbiguousEncoding(const QString& path, std::vector<Reading> readings)
    : Error(ambiguityMessage(path, readings)),
      readings_(std::make_shared<const std::vector<Reading>>(std::move(readings)))
{
}

std::optional<QString> decodeText(QByteArrayView bytes, const QByteArray& encoding)
{
    QStringDecoder decoder(encoding.constData());
    if (!decoder.isValid())
        throw Error(Message::tr("There is no encoding “%1”. Try UTF-8, GB18030, Big5 or Shift_JIS.")
                        .arg(encoding));
    // A line end after the text shows up a character that was cut short.
    const QByteArray ending = QStringEncoder(encoding.constData())(u"\n");
    const QString text = decoder(bytes.toByteArray() + ending);
    if (decoder.hasError() || !text.endsWith('\n') || !text.isValidUtf16() ||
        (text.contains(QChar::ReplacementCharacter) && !encoding.toUpper().startsWith("UTF")))
        return std::nullopt;
    return text.chopped(1);
}

QStringList readLines(const QString& path, const QString& encoding)
{
    const QByteArray bytes = readFile(path, largestTextFile);
    const auto marked = QStringConverter::encodingForData(bytes);
    if (!marked && encoding.isEmpty())
        return linesOf(guessText(bytes, path));
    const QByteArray name =
        marked ? QByteArray(QStringConverter::nameForEncoding(*marked)) : encoding.toLatin1();
    const auto text = decodeText(bytes, name);
    if (!text)
        throw Error(Message::tr("“%1” is not text in %2.").arg(path, name));
    return linesOf(*text);
}

QStringList linesOf(const QString& text)
{
    static const QRegularExpression lineEnd(R"(\r\n|[\r\n\f\x{1A}\x{85}\x{2028}\x{2029}])");
    // Files that were joined have a byte-order mark in the middle.
    return QString(text).remove(QChar::ByteOrderMark).split(lineEnd);
}

} // namespace zigen
