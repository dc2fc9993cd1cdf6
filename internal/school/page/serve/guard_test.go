package serve

import (
	"net/http"
	"net/http/httptest"
	"testing"
)

func TestABrowserLeavesPort80Out(t *testing.T) {
	for port, want := range map[int]int{80: http.StatusNotFound, 8080: http.StatusForbidden} {
		answer, request := httptest.NewRecorder(), httptest.NewRequestWithContext(t.Context(), http.MethodGet, "http://127.0.0.1/?token=right", nil)
		request.Header.Set("Origin", "http://127.0.0.1")
		if (&Server{token: "right", port: port}).guard(http.NotFoundHandler()).ServeHTTP(answer, request); answer.Code != want {
			t.Errorf("port %d: %d, want %d", port, answer.Code, want)
		}
	}
}
