package save

import (
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
)

// IdentityOf returns what tells a draft's lessons again in a later calendar.
func IdentityOf(school *document.School, draft *editing.Draft) report.Identity {
	identity := report.Identity{School: string(school.ID)}
	for _, lesson := range draft.Lessons {
		identity.Lessons = append(identity.Lessons, lesson.ID)
	}
	return identity
}
