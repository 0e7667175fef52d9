package fetch

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"strconv"
	"strings"
	"time"

	"lexis/internal/fault"
	"lexis/internal/input/files"
)

// Client downloads one file at a time.
type Client struct {
	Agent   string        // how it names itself
	MaxSize int64         // of a file, in bytes
	Timeout time.Duration // for a file, with all tries and waits
	Silence time.Duration // after which a server counts as gone
	Pause   time.Duration // before the second try; each later one is twice the last
	// Progress is told the bytes so far, and those expected or -1. Waiting is told why nothing is happening.
	Progress func(f File, done, of int64)
	Waiting  func(f File, why string, pause time.Duration)
}

// NewClient returns a client with the usual limits, which reports nothing.
func NewClient(version string) *Client {
	return &Client{
		Agent: "Lexis/" + version, MaxSize: files.MaxSize, Timeout: 15 * time.Minute, Silence: time.Minute, Pause: 2 * time.Second,
		Progress: func(File, int64, int64) {}, Waiting: func(File, string, time.Duration) {},
	}
}

const (
	tries        = 3
	mostHops     = 10
	longestPause = 30 // times the first
)

// passing is a failure that another try may not meet.
type passing struct {
	error
	after time.Duration // as the server asks; may be 0
}

// queued is the reply of Eurostat to a request that it will answer later.
type queued struct{ id string }

func (queued) Error() string { return "the service has queued the request again" }

// download fills out with the data at f's address.
func (c *Client) download(ctx context.Context, f File, out *os.File) error {
	late := fault.Errorf("it took more than %s", c.Timeout).Hintf("try again later, or allow more with --timeout")
	ctx, cancel := context.WithTimeoutCause(ctx, c.Timeout, late)
	defer cancel()
	save := func(body io.Reader, size int64) error { return c.save(f, out, body, size) }
	err := c.persist(ctx, f, f.URL, save)
	q, isQueued := errors.AsType[queued](err)
	if !isQueued {
		return err
	}
	service, _, known := strings.Cut(f.URL, "/sdmx/")
	if !known {
		return fault.Errorf("the service has queued the request").Hintf("run `lexis fetch` again in a few minutes")
	}
	if err := c.await(ctx, f, service+"/1.0/async/status/"+url.PathEscape(q.id)); err != nil {
		return err
	}
	return c.persist(ctx, f, service+"/1.0/async/data/"+url.PathEscape(q.id), save)
}

// await asks after a queued request, ever less often, until it is ready.
func (c *Client) await(ctx context.Context, f File, address string) error {
	for pause := c.Pause; ; pause = min(2*pause, longestPause*c.Pause) {
		if err := c.wait(ctx, f, "the service has queued the request", pause); err != nil {
			return err
		}
		var status string
		err := c.persist(ctx, f, address, func(body io.Reader, _ int64) error {
			text, err := io.ReadAll(io.LimitReader(body, headSize))
			status = element(text, "status")
			return err
		})
		switch {
		case err != nil || status == "AVAILABLE":
			return err
		case status != "SUBMITTED" && status != "PROCESSING":
			return fault.Errorf("the queued request ended with the status %q", status).
				Hintf("try again later, or ask for less")
		}
	}
}

func (c *Client) wait(ctx context.Context, f File, why string, pause time.Duration) error {
	c.Waiting(f, why, pause)
	select {
	case <-ctx.Done():
		return context.Cause(ctx)
	case <-time.After(pause):
		return nil
	}
}

// persist hands the reply to read, and tries again after a failure that may pass.
func (c *Client) persist(ctx context.Context, f File, address string,
	read func(body io.Reader, size int64) error,
) error {
	for try, pause := 1, c.Pause; ; try, pause = try+1, 2*pause {
		err := c.request(ctx, address, read)
		if err != nil && ctx.Err() != nil {
			return context.Cause(ctx)
		}
		p, again := errors.AsType[passing](err)
		switch deadline, _ := ctx.Deadline(); {
		case !again:
			return err
		case try == tries:
			return fault.Errorf("%v, in %d tries", p.error, tries).Hintf("check the connection, or try again later")
		case p.after > time.Until(deadline):
			return fault.Errorf("%v, and asks for a wait of %s", p.error, p.after.Round(time.Second)).
				Hintf("try again then")
		}
		if err := c.wait(ctx, f, p.Error(), max(pause, p.after)); err != nil {
			return err
		}
	}
}

var web = &http.Client{CheckRedirect: func(next *http.Request, before []*http.Request) error {
	switch {
	case len(before) > mostHops:
		return fault.Errorf("the address redirects more than %d times", mostHops).Hintf("check it in a browser")
	case before[0].URL.Scheme == "https" && next.URL.Scheme != "https":
		return fault.Errorf("the address redirects to one that is not encrypted").Hintf("check it in a browser")
	}
	return nil
}}

func (c *Client) request(ctx context.Context, address string, read func(body io.Reader, size int64) error) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	silence := time.AfterFunc(c.Silence, func() { cancel(fmt.Errorf("the server was silent for %s", c.Silence)) })
	defer silence.Stop()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return err
	}
	request.Header.Set("User-Agent", c.Agent)
	reply, err := web.Do(request)
	if refused, ok := errors.AsType[*fault.Fault](err); ok {
		return refused
	}
	if failed, ok := errors.AsType[*url.Error](err); ok {
		return passing{error: failed.Err}
	}
	defer func() { _ = reply.Body.Close() }()
	body := watched{reply.Body, func() { silence.Reset(c.Silence) }}
	if reply.StatusCode != http.StatusOK && reply.StatusCode != http.StatusAccepted {
		return refusal(reply, body)
	}
	return read(body, reply.ContentLength)
}

// watched is a reply's body. It tells of every sign of life, and its failures may pass.
type watched struct {
	io.Reader
	alive func()
}

func (w watched) Read(p []byte) (int, error) {
	n, err := w.Reader.Read(p)
	w.alive()
	if err != nil && !errors.Is(err, io.EOF) {
		err = passing{error: fmt.Errorf("the download broke off: %w", err)}
	}
	return n, err
}

// refusal explains a status other than success.
func refusal(reply *http.Response, body io.Reader) error {
	head, _ := io.ReadAll(io.LimitReader(body, headSize)) // the status stands without it
	message := fmt.Sprintf("the server answers %d %s", reply.StatusCode, http.StatusText(reply.StatusCode))
	if said := complaint(opening(head)); said != "" {
		message += ": " + said
	}
	switch reply.StatusCode {
	case http.StatusRequestTimeout, http.StatusTooManyRequests, http.StatusInternalServerError, http.StatusBadGateway,
		http.StatusServiceUnavailable, http.StatusGatewayTimeout:
		return passing{errors.New(message), retryAfter(reply.Header.Get("Retry-After"))}
	case http.StatusUnauthorized, http.StatusForbidden:
		return fault.Errorf("%s", message).Hintf("if it needs a login, save the file yourself")
	case http.StatusRequestEntityTooLarge:
		return fault.Errorf("%s", message).Hintf("ask for fewer areas or years")
	}
	return fault.Errorf("%s", message).Hintf("check the address")
}

func retryAfter(header string) time.Duration {
	if seconds, err := strconv.ParseUint(header, 10, 32); err == nil {
		return time.Duration(seconds) * time.Second
	}
	if then, err := http.ParseTime(header); err == nil {
		return time.Until(then)
	}
	return 0
}

// save replaces what out holds by a reply, if that is data.
func (c *Client) save(f File, out *os.File, body io.Reader, size int64) error {
	large := fault.Errorf("the file is larger than %d MiB, the most that Lexis reads", c.MaxSize>>20).
		Hintf("ask for fewer areas or years")
	if size > c.MaxSize {
		return large
	}
	buffered := bufio.NewReaderSize(body, headSize)
	head, err := buffered.Peek(headSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	if id := queueID(opening(head)); id != "" {
		return queued{id}
	}
	if err := notData(opening(head)); err != nil {
		return err
	}
	if _, err := out.Seek(0, io.SeekStart); err != nil {
		return err
	}
	for done := int64(0); ; {
		n, err := io.CopyN(out, buffered, headSize)
		done += n
		c.Progress(f, done, size)
		switch {
		case done > c.MaxSize:
			return large
		case errors.Is(err, io.EOF):
			if cutShort(io.NewSectionReader(out, 0, done)) {
				return passing{error: errors.New("the download broke off: the packed file has no end")}
			}
			return out.Truncate(done)
		case err != nil:
			return err
		}
	}
}
