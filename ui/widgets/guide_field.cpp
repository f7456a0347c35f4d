#include "ui/widgets/guide_field.h"

#include "ui/base/text.h"
#include "ui/widgets/long_work.h"

#include <QFileDialog>

namespace zigen::ui {

GuideField::GuideField(const GuideChoice& chosen)
    : choices_{{GuideChoice::Kind::Nearest}, {GuideChoice::Kind::None}}
{
    addItems({Text::tr("The nearest installed font"), Text::tr("None: go by the descriptions"),
              Text::tr("Another font file…")});
    setMaxVisibleItems(24);
    for (const GuideSource& source : installedGuides())
        offer(source);
    if (std::ranges::count(choices_, chosen) == 0)
        offer(chosen.source);
    setCurrentIndex(before_ =
                        static_cast<int>(std::ranges::find(choices_, chosen) - choices_.begin()));
    connect(this, &QComboBox::activated, this, [this](int row) {
        if (row == count() - 1)
            browse();
        before_ = currentIndex();
    });
}

void GuideField::offer(const GuideSource& source)
{
    choices_.push_back({GuideChoice::Kind::Named, source});
    insertItem(count() - 1, source.name);
}

void GuideField::browse()
{
    setCurrentIndex(before_);
    const QString path = QFileDialog::getOpenFileName(this, Text::tr("Guide font"));
    try {
        const QStringList faces = path.isEmpty() ? QStringList() : faceNames(path);
        for (int face = 0; face < faces.size(); ++face)
            offer({path, face, faces[face]});
        if (!faces.isEmpty())
            setCurrentIndex(count() - 1 - static_cast<int>(faces.size()));
    } catch (const Error& error) {
        showFailure(this, error.message());
    }
}

} // namespace zigen::ui
