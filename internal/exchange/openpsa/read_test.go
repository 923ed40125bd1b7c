package openpsa

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/probability/faulttree"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/testenv"
)

func quantify(tb testing.TB, text string, o faulttree.Options) (*results.Trees, error) {
	m, err := Read([]File{{"m.xml", []byte(text)}}, 8760)
	if err != nil {
		return nil, err
	}
	return m.Quantify(tb.Context(), o)
}

// sample uses most of the format. Its figures are worked by hand in TestSample.
const sample = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE opsa-mef>
<opsa-mef>
<define-fault-tree name="T"><label>Lüftung &amp; Strom</label>
<define-gate name="top"><or><gate name="fans"/><and><house-event name="storm"/><event name="mains"/></and></or></define-gate>
<define-gate name="fans" role="private"><atleast min="2"><basic-event name="a"/><basic-event name="b"/></atleast></define-gate>
<define-basic-event name="mains"><parameter name="Größe"/></define-basic-event>
<define-house-event name="storm"/>
<define-parameter name="Größe"><float value="0.25"/></define-parameter>
<define-CCF-group name="g" model="beta-factor"><members><basic-event name="a"/><basic-event name="b"/></members>
<distribution><float value="0.2"/></distribution><factor level="2"><float value="0.5"/></factor></define-CCF-group>
</define-fault-tree>
<define-initiating-event name="fire" event-tree="E"/>
<define-event-tree name="E"><define-functional-event name="weather"/><define-sequence name="lost"><rule name="R"/></define-sequence>
<initial-state><fork functional-event="weather">
<path state="calm"><collect-expression><float value="0.9"/></collect-expression><sequence name="lost"/></path>
<path state="wild"><collect-expression><float value="0.1"/></collect-expression><sequence name="lost"/></path>
</fork></initial-state></define-event-tree>
<define-rule name="R"><if><test-functional-event name="weather" state="wild"/>
<set-house-event name="storm"><constant value="true"/></set-house-event></if>
<collect-formula><gate name="top"/></collect-formula></define-rule>
</opsa-mef>
`

func TestSample(t *testing.T) {
	const fans = 0.1 + 0.9*0.1*0.1
	for name, code := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8BOM, "UTF-16": unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "ISO-8859-1": charmap.ISO8859_1,
	} {
		text, _ := code.NewEncoder().String(strings.NewReplacer("UTF-8", name, "\n", "\r\n").Replace(sample))
		got, err := quantify(t, text, faulttree.Options{CutSets: 5})
		if err != nil || len(got.Results) != 2 || got.Warnings != nil {
			t.Fatalf("%s: got %+v, %v", name, got, err)
		}
		testenv.Near(t, "the sequence", got.Results[0].Probability, 0.9*fans+0.1*(fans+(1-fans)*0.25), 1e-14)
		testenv.Near(t, "the gate", got.Results[1].Probability, fans, 1e-14)
		if sets := fmt.Sprintf("%.2v", got.Results[1].CutSets[1]); sets != "{[a b] 0.01}" || got.Results[1].CutSets[0].Events[0] != "[a b]" {
			t.Errorf("got the cut sets %v", got.Results[1].CutSets)
		}
	}
}

func TestFaultsNameTheElementAndLine(t *testing.T) {
	for _, c := range []struct{ old, changed, want string }{
		{`<basic-event name="b"/></atleast>`, `<gate name="top"/></atleast>`, `m.xml:6:81: <gate name="top"> closes a cycle: top -> T.fans -> top`},
		{`<float value="0.25"/>`, `<parameter name="Größe"/>`, `m.xml:9:34: <parameter name="Größe"> closes a cycle`},
		{`<gate name="top"/></collect-formula>`, `<gate name="top"/></collect-formula><rule name="R"/>`, `:21:54: <rule name="R"> closes a cycle`},
		{`<rule name="R"/>`, `<event-tree name="E"/>`, `closes a cycle: E -> lost -> E`},
		{`<gate name="fans"/>`, `<gate name="fan"/>`, `m.xml:5:29: <gate name="fan"> refers to the undefined gate "fan"`},
		{`<gate name="top"/>`, `<gate name="fans"/>`, `private, and known outside as "T.fans"`},
		{`<gate name="fans"/>`, `<gate name="mains"/>`, `refers to a basic-event, defined at m.xml:7`},
		{`0.25`, `1.25`, `m.xml:7:34: the probability of <define-basic-event name="mains"> is 1.25`},
		{`0.9`, `-0.9`, `:16:40: the probability of <collect-expression> is -0.9`},
		{`"0.5"`, `"5"`, `the probability of <factor> in <define-CCF-group name="g"> is 5`},
		{`0.25`, `0,25`, `"0,25", which is not a number`},
		{`0.25`, `NaN`, `"NaN", which is not a number`},
		{`<float value="0.25"/>`, `<log><int value="0"/></log>`, `<log> has no value for the arguments [0]`},
		{`<float value="0.25"/>`, `<ite><int value="1"/><int value="0"/><parameter name="x"/></ite>`, `undefined parameter "x"`},
		{`<float value="0.25"/>`, `<switch><int value="1"/><int value="0"/></switch>`, `<int> is out of place in <switch>`},
		{`<float value="0.25"/>`, `<periodic-test>` + strings.Repeat(`<int value="1"/>`, 6) + `</periodic-test>`, `give it 4, 5 or 11 arguments`},
		{`<float value="0.25"/>`, `<test-initiating-event name="fire"/>`, `not supported outside`},
		{`<parameter name="Größe"/>`, ``, `:7:1: <define-basic-event name="mains"> has no probability`},
		{`</opsa-mef>`, `<define-substitution name="s"/></opsa-mef>`, `m.xml:22:1: <define-substitution name="s"> is not supported`},
		{`</opsa-mef>`, `<xi:include href="x.xml"/></opsa-mef>`, `<include> is not supported`},
		{`<event name`, `<evnt name`, `did you mean "event"?`},
		{`role=`, `rol=`, `the attribute "rol"`},
		{`min="2"`, `min="3"`, `from 1 to 2`},
		{`<basic-event name="b"/></atleast>`, `<basic-event name="a"/></atleast>`, `stands twice`},
		{`<define-house-event name="storm"/>`, `<define-house-event name="storm"/><define-house-event name="storm"/>`, `has the name of <define-house-event name="storm"> at m.xml:8`},
		{`level="2"`, `level="1"`, `from 2 to 2`},
		{`beta-factor`, `gamma`, `"gamma", which is not supported`},
		{`name="storm"><constant`, `name="storm" direction="both"><constant`, `direction "both" is not supported`},
		{`state="calm"`, `state="wild"`, `second <path>`},
		{`<or>`, "<or>\n0.5", `m.xml:6:`},
		{`</opsa-mef>`, ``, `not well-formed XML`},
		{sample, ``, `no <opsa-mef>`},
		{`<or>`, strings.Repeat(`<not>`, maxDepth), `inside each other`},
	} {
		_, err := quantify(t, strings.Replace(sample, c.old, c.changed, 1), faulttree.Options{})
		if faults, ok := errors.AsType[intake.Faults](err); !ok || len(faults) != 1 || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.60s: got %v, want %s", c.changed, err, c.want)
		}
	}
}

func TestATestOfAnUnknownStateGetsAWarning(t *testing.T) {
	got, err := quantify(t, strings.Replace(sample, `state="wild"/>`, `state="Wild"/>`, 1), faulttree.Options{})
	const want = `m.xml:19:27: <test-functional-event name="weather"> is never true, as no fork gives that event the state "Wild"`
	if err != nil || len(got.Warnings) != 1 || !strings.HasPrefix(got.Warnings[0], want) {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestEntitiesAreNeverLoaded(t *testing.T) {
	// Loaded, the file would make a valid model.
	outside := filepath.Join(t.TempDir(), "outside.xml")
	if err := os.WriteFile(outside, []byte(`<!ENTITY p "0.25">`), 0o600); err != nil {
		t.Fatal(err)
	}
	for declaration, want := range map[string]string{
		`[<!ENTITY % e SYSTEM "` + outside + `"> %e;]`: "m.xml:2:1: <!DOCTYPE> with declarations",
		`SYSTEM "` + outside + `"`:                     "invalid character entity &p;",
	} {
		text := strings.NewReplacer("DOCTYPE opsa-mef", "DOCTYPE opsa-mef "+declaration, "0.25", "&p;").Replace(sample)
		if _, err := quantify(t, text, faulttree.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestModelsPastALimitAreRefused(t *testing.T) {
	doubling := `<opsa-mef><define-initiating-event name="i" event-tree="E"/><define-rule name="r0"><block/></define-rule>
<define-event-tree name="E"><define-sequence name="s"/><initial-state><rule name="r50"/><sequence name="s"/></initial-state></define-event-tree>`
	for i := range 50 {
		doubling += fmt.Sprintf(`<define-rule name="r%d"><rule name="r%d"/><rule name="r%[2]d"/></define-rule>`, i+1, i)
	}
	if _, err := quantify(t, doubling+"</opsa-mef>", faulttree.Options{}); err == nil || !strings.Contains(err.Error(), "limit of 1000000 steps") {
		t.Errorf("got %v", err)
	}
	_, err := quantify(t, sample, faulttree.Options{Limit: 2})
	if _, ok := errors.AsType[intake.Faults](err); !ok || !strings.Contains(err.Error(), `m.xml:14:70: <define-sequence name="lost"> is too large`) {
		t.Errorf("got %v", err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(sample)
	for tag := range operations {
		f.Add(strings.Replace(sample, `<float value="0.25"/>`, fmt.Sprintf(`<%s><int value="1"/><float value="2"/></%[1]s>`, tag), 1))
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := quantify(t, text, faulttree.Options{CutSets: 3, Importance: true, Limit: 1 << 12})
		if faults, ok := errors.AsType[intake.Faults](err); ok && faults[0].Line > 0 {
			return
		} else if err != nil {
			t.Fatal(err)
		}
		for _, r := range got.Results {
			if math.IsNaN(r.Probability) || r.Probability < 0 || r.Probability > 1.001 {
				t.Fatalf("got %+v", r)
			}
		}
	})
}
