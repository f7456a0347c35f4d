#include "ui/dialogs/font_info_dialog.h"

#include "core/model/font_names.h"
#include "ui/base/text.h"

#include <QComboBox>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QTabWidget>

namespace zigen::ui {
namespace {

constexpr int mostInt16 = 32767;
/// The bits of `fsType` that say how a font may be embedded.
constexpr int embeddingBits = 0x000F;

QComboBox* languageChooser(const FontInfo& info)
{
    auto* box = new QComboBox;
    box->setObjectName("language");
    box->addItem("English", english);
    box->addItem("简体中文", 0x0804);
    box->addItem("繁體中文（台灣）", 0x0404);
    box->addItem("繁體中文（香港）", 0x0C04);
    box->addItem("日本語", 0x0411);
    box->addItem("한국어", 0x0412);
    for (const auto& entry : info.names) {
        const int language = entry.first.second;
        if (box->findData(language) < 0)
            box->addItem(Text::tr("Language 0x%1").arg(language, 4, 16, QChar('0')), language);
    }
    return box;
}

/// Names that spell out the old family, style or version, and were not retyped, are left for export
/// to derive. Otherwise a renamed font would clash with its original when both are installed.
FontInfo withoutOutdatedNames(FontInfo info, const FontInfo& old)
{
    const bool renamed = info.name(NameId::Family) != old.name(NameId::Family) ||
                         info.name(NameId::Style) != old.name(NameId::Style);
    const bool renumbered = info.version != old.version;
    std::erase_if(info.names, [&](const auto& entry) {
        const NameId id = entry.first.first;
        const auto was = old.names.find(entry.first);
        return was != old.names.end() && was->second == entry.second &&
               ((renamed && (id == NameId::FullName || id == NameId::PostScript)) ||
                (renumbered && id == NameId::Version) ||
                ((renamed || renumbered) && id == NameId::UniqueId));
    });
    return info;
}

QFormLayout* newFormPage()
{
    return new QFormLayout(new QWidget);
}

} // namespace

FontInfoDialog::FontInfoDialog(QWidget* parent, Document& document)
    : FormDialog(parent, Text::tr("Font Info"), Text::tr("Apply")), document_(document),
      info_(document.committedFont().info()), space_(new SpaceForm(document.family().space()))
{
    auto* tabs = new QTabWidget;
    tabs->addTab(namesPage(), Text::tr("&Names"));
    tabs->addTab(metricsPage(), Text::tr("&Metrics"));
    tabs->addTab(cjkPage(), Text::tr("&Region and Frames"));
    tabs->addTab(licencePage(), Text::tr("&Licence"));
    tabs->addTab(space_, Text::tr("&Family"));
    addWide(tabs);
}

void FontInfoDialog::ask()
{
    run([this] {
        if (info_.name(NameId::Family).isEmpty())
            throw Error(Text::tr("A family name is needed."));
        Font font = document_.committedFont();
        const FontInfo info = withoutOutdatedNames(info_, font.info());
        for (const auto& entry : info.names) {
            if (entry.first.first == NameId::PostScript &&
                std::ranges::count(font.info().names, entry) == 0)
                requireValidPostScriptName(entry.second);
        }
        font.setInfo(info);
        Family family = document_.family();
        Family placed = family;
        placed.setSpace(space_->space());
        family.take(document_.master(), font);
        if (placed.space() != document_.family().space())
            family.setSpace(placed.space());
        document_.commitFamily(Text::tr("Change Font Info"), family);
        return true;
    });
}

void FontInfoDialog::setName(NameId id, LanguageId language, const QString& text)
{
    if (text.trimmed().isEmpty())
        info_.names.erase({id, language});
    else
        info_.names[{id, language}] = text.trimmed();
}

void FontInfoDialog::addNumber(QFormLayout* form, const QString& label, int FontInfo::*field,
                               int least, int most)
{
    auto* box = new QSpinBox;
    box->setObjectName(std::ranges::find(fontInfoNumbers(), field, &FontInfoNumber::field)->key);
    box->setRange(least, most);
    box->setValue(info_.*field);
    connect(box, &QSpinBox::valueChanged, this, [this, field](int value) { info_.*field = value; });
    form->addRow(label, box);
}

QWidget* FontInfoDialog::namesPage()
{
    QFormLayout* form = newFormPage();
    QComboBox* languages = languageChooser(info_);
    const auto language = [languages] { return languages->currentData().value<LanguageId>(); };
    form->addRow(Text::tr("Language:"), languages);
    const std::vector<std::pair<NameId, QString>> rows{
        {NameId::Family, Text::tr("Family:")},
        {NameId::Style, Text::tr("Style:")},
        {NameId::TypographicFamily, Text::tr("Typographic family:")},
        {NameId::TypographicStyle, Text::tr("Typographic style:")},
        {NameId::FullName, Text::tr("Full name:")},
        {NameId::PostScript, Text::tr("PostScript name:")},
        {NameId::UniqueId, Text::tr("Unique name:")},
        {NameId::Version, Text::tr("Version text:")},
        {NameId::Designer, Text::tr("Designer:")},
        {NameId::Manufacturer, Text::tr("Foundry:")},
        {NameId::Copyright, Text::tr("Copyright:")}};
    for (const auto& row : rows) {
        const NameId id = row.first;
        auto* field = new QLineEdit;
        field->setObjectName(QString("name%1").arg(static_cast<int>(id)));
        const auto load = [=, this] {
            const auto found = info_.names.find({id, language()});
            field->setText(found == info_.names.end() ? QString() : found->second);
            field->setPlaceholderText(info_.name(id));
            field->setCursorPosition(0);
        };
        load();
        connect(languages, &QComboBox::currentIndexChanged, this, load);
        connect(field, &QLineEdit::textEdited, this,
                [=, this](const QString& text) { setName(id, language(), text); });
        form->addRow(row.second, field);
    }
    auto* version = new QDoubleSpinBox;
    version->setDecimals(3);
    version->setRange(0, mostInt16);
    version->setValue(info_.version);
    connect(version, &QDoubleSpinBox::valueChanged, this, [this](double v) { info_.version = v; });
    form->addRow(Text::tr("Version number:"), version);
    form->addRow(hintLabel(Text::tr("Export derives the full, PostScript and unique names and the "
                                    "version text where they are empty.")));
    return form->parentWidget();
}

QWidget* FontInfoDialog::metricsPage()
{
    auto* page = new QWidget;
    auto* columns = new QHBoxLayout(page);
    auto* left = new QFormLayout;
    auto* right = new QFormLayout;
    columns->addLayout(left);
    columns->addSpacing(12);
    columns->addLayout(right);
    const auto length = [this](QFormLayout* form, const QString& label, int FontInfo::*field) {
        addNumber(form, label, field, -mostInt16, mostInt16);
    };
    left->addRow(Text::tr("Units per em:"), new QLabel(QString::number(info_.unitsPerEm)));
    length(left, Text::tr("Ascender:"), &FontInfo::ascender);
    length(left, Text::tr("Descender:"), &FontInfo::descender);
    length(left, Text::tr("Line gap:"), &FontInfo::lineGap);
    length(left, Text::tr("Typo ascender:"), &FontInfo::typoAscender);
    length(left, Text::tr("Typo descender:"), &FontInfo::typoDescender);
    length(left, Text::tr("Typo line gap:"), &FontInfo::typoLineGap);
    addNumber(left, Text::tr("Windows ascent:"), &FontInfo::winAscent, 0, mostInt16);
    addNumber(left, Text::tr("Windows descent:"), &FontInfo::winDescent, 0, mostInt16);
    length(right, Text::tr("x-height:"), &FontInfo::xHeight);
    length(right, Text::tr("Cap height:"), &FontInfo::capHeight);
    length(right, Text::tr("Vertical ascender:"), &FontInfo::verticalAscender);
    length(right, Text::tr("Vertical descender:"), &FontInfo::verticalDescender);
    length(right, Text::tr("Vertical line gap:"), &FontInfo::verticalLineGap);
    length(right, Text::tr("Underline position:"), &FontInfo::underlinePosition);
    length(right, Text::tr("Underline thickness:"), &FontInfo::underlineThickness);
    addNumber(right, Text::tr("Weight class:"), &FontInfo::weightClass, 1, 1000);
    addNumber(right, Text::tr("Width class:"), &FontInfo::widthClass, 1, 9);
    return page;
}

QWidget* FontInfoDialog::cjkPage()
{
    QFormLayout* form = newFormPage();
    auto* region = new QComboBox;
    region->setObjectName("region");
    region->addItems({Text::tr("Unspecified"), Text::tr("Mainland China"), Text::tr("Taiwan"),
                      Text::tr("Hong Kong"), Text::tr("Japan"), Text::tr("Korea")});
    region->setCurrentIndex(static_cast<int>(info_.region));
    connect(region, &QComboBox::currentIndexChanged, this,
            [this](int index) { info_.region = static_cast<Region>(index); });
    form->addRow(Text::tr("Target region:"), region);
    addNumber(form, Text::tr("Bottom of the em square:"), &FontInfo::emBottom, -info_.unitsPerEm,
              info_.unitsPerEm);
    form->addRow(hintLabel(Text::tr("The side of each script's face frame (字面), in thousandths "
                                    "of the em:")));
    addNumber(form, Text::tr("Han:"), &FontInfo::hanFace, 100, 1000);
    addNumber(form, Text::tr("Kana:"), &FontInfo::kanaFace, 100, 1000);
    addNumber(form, Text::tr("Hangul:"), &FontInfo::hangulFace, 100, 1000);
    addNumber(form, Text::tr("Bopomofo:"), &FontInfo::bopomofoFace, 100, 1000);
    return form->parentWidget();
}

QWidget* FontInfoDialog::licencePage()
{
    QFormLayout* form = newFormPage();
    auto* licence = new QPlainTextEdit(info_.name(NameId::Licence));
    licence->setObjectName("licence");
    licence->setTabChangesFocus(true);
    connect(licence, &QPlainTextEdit::textChanged, this,
            [this, licence] { setName(NameId::Licence, english, licence->toPlainText()); });
    form->addRow(Text::tr("Licence:"), licence);
    auto* address = new QLineEdit(info_.name(NameId::LicenceUrl));
    connect(address, &QLineEdit::textEdited, this,
            [this](const QString& text) { setName(NameId::LicenceUrl, english, text); });
    form->addRow(Text::tr("Its address:"), address);

    auto* embedding = new QComboBox;
    embedding->addItem(Text::tr("Installable"), 0);
    embedding->addItem(Text::tr("Editable"), 8);
    embedding->addItem(Text::tr("Preview and print"), 4);
    embedding->addItem(Text::tr("Restricted"), 2);
    embedding->setCurrentIndex(embedding->findData(info_.fsType & embeddingBits));
    connect(embedding, &QComboBox::currentIndexChanged, this, [this, embedding] {
        info_.fsType = (info_.fsType & ~embeddingBits) | embedding->currentData().toInt();
    });
    form->addRow(Text::tr("Embedding:"), embedding);
    auto* vendor = new QLineEdit(info_.vendor);
    vendor->setValidator(new QRegularExpressionValidator(QRegularExpression("[ -~]{0,4}"), vendor));
    connect(vendor, &QLineEdit::textEdited, this, [this](const QString& id) { info_.vendor = id; });
    form->addRow(Text::tr("Vendor code:"), vendor);
    return form->parentWidget();
}

} // namespace zigen::ui
