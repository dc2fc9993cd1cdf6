// Package serve is the page on which a person loads a school, solves it, and finishes its timetable by hand.
package serve

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"slices"
	"time"
)

// The bundle is built from web/desk.
//
//go:embed bundle
var pageFiles embed.FS

// Server listens on the loopback address alone.
type Server struct {
	desk     *Desk
	listener net.Listener
	token    string
	port     int
	quit     context.CancelFunc
}

// Listen takes a port, or 0 for a free one.
func Listen(ctx context.Context, desk *Desk, port int) (*Server, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp4", fmt.Sprint("127.0.0.1:", port))
	if err != nil {
		return nil, err
	}
	return &Server{desk: desk, listener: listener, token: rand.Text(), port: listener.Addr().(*net.TCPAddr).Port}, nil
}

// Address is the page's, with the token.
func (s *Server) Address() string {
	return fmt.Sprintf("http://127.0.0.1:%d/?token=%s", s.port, s.token)
}

// Run serves until the context ends or the page says to quit, and then saves the work.
func (s *Server) Run(ctx context.Context) error {
	ctx, s.quit = context.WithCancel(ctx)
	defer s.quit()
	server := &http.Server{Handler: s.guard(s.routes()), ReadHeaderTimeout: 10 * time.Second, ReadTimeout: 5 * time.Minute}
	defer context.AfterFunc(ctx, func() { _ = server.Close() })() // Serve reports the outcome
	err := server.Serve(s.listener)
	if errors.Is(err, http.ErrServerClosed) {
		err = nil
	}
	return errors.Join(err, s.desk.Close())
}

func (s *Server) isToken(given string) bool {
	return subtle.ConstantTimeCompare([]byte(given), []byte(s.token)) == 1
}

// guard keeps out other users of the machine, by the token, and other pages in the browser, by Host and Origin.
func (s *Server) guard(next http.Handler) http.Handler {
	hosts := []string{fmt.Sprint("127.0.0.1:", s.port), fmt.Sprint("localhost:", s.port)}
	if s.port == 80 { // which a browser leaves out
		hosts = append(hosts, "127.0.0.1", "localhost")
	}
	cookieName := fmt.Sprint("bellsat-", s.port) // a browser sends a host's cookies to all its ports
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		for name, value := range map[string]string{
			"Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
			"X-Content-Type-Options":  "nosniff", "Referrer-Policy": "same-origin", "Cache-Control": "no-store", "Cross-Origin-Resource-Policy": "same-origin",
		} {
			w.Header().Set(name, value)
		}
		cookie, noCookie := r.Cookie(cookieName)
		origin, site := r.Header.Get("Origin"), r.Header.Get("Sec-Fetch-Site")
		switch {
		case !slices.Contains(hosts, r.Host) || origin != "" && origin != "http://"+r.Host:
			http.Error(w, "This page answers only to its own address.", http.StatusForbidden)
			return
		case s.isToken(r.URL.Query().Get("token")):
			http.SetCookie(w, &http.Cookie{Name: cookieName, Value: s.token, Path: "/", HttpOnly: true, SameSite: http.SameSiteStrictMode})
		case noCookie != nil || !s.isToken(cookie.Value) || site == "same-site" || site == "cross-site":
			http.Error(w, "Open the whole address that Bellsat printed when it started, with its token.", http.StatusForbidden)
			return
		}
		r.Body = http.MaxBytesReader(w, r.Body, MaxUpload)
		next.ServeHTTP(w, r)
	})
}

func (s *Server) routes() http.Handler {
	mux := http.NewServeMux()
	files, _ := fs.Sub(pageFiles, "bundle") // embedded
	for path, kind := range map[string]string{"/{$}": "text/html", "/desk.css": "text/css", "/desk.js": "text/javascript"} {
		mux.HandleFunc("GET "+path, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Content-Type", kind+"; charset=utf-8") // Windows's registry may say otherwise
			http.FileServerFS(files).ServeHTTP(w, r)
		})
	}
	mux.Handle("POST /api/quit", handler(s.serveQuit))
	s.desk.addRoutes(mux)
	return mux
}

// serveQuit refuses while that would lose work.
func (s *Server) serveQuit(w http.ResponseWriter, _ *http.Request) error {
	if err := s.desk.settle(); err != nil {
		return err
	}
	defer s.quit()
	w.WriteHeader(http.StatusNoContent)
	return http.NewResponseController(w).Flush()
}
