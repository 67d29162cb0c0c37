package __package__;

import java.util.*;
import org.stockscope.math.*;
import org.stockscope.model.*;
import org.stockscope.spi.*;

/**
 * The equations of {{origin}}, as a plugin. A formula can stay as text, or be written with the methods of Expr:
 * "r * x" is r.times(x).
 */
@Type(name = "__name__", summary = "The equations of {{origin}}")
public record __Class__({{#keys}}{{^-first}},{{/-first}}
        {{declaration}}{{/keys}})
        implements {{interfaces}} {
{{#fleets}}
{{#-first}}

    // The fleets' efforts are variables of the model's own, and take the place of the one effort.
    private static final Map<String, Expr> EFFORTS = new LinkedHashMap<>();

    static {
{{/-first}}
        EFFORTS.put("{{.}}", Expr.variable("{{.}}"));
{{#-last}}
    }
{{/-last}}
{{/fleets}}

    @Override
    public List<String> classes() {
        return List.of({{classes}});
    }

    // Observers ask for what a model can tell, never for its type.
    @Override
    public List<Capability> capabilities() {
        return List.of(this);
    }
{{#methods}}

    @Override
    public {{signature}} {
        return {{value}};
    }
{{/methods}}

    // A formula in the keys, the classes and the effort.
    private Expr formula(String text, List<Expr> stock, Expr effort) {
        Map<String, Expr> names = new HashMap<>(Map.of("t", Expr.TIME));
{{#names}}
        {{.}};
{{/names}}
        return Formula.parse(text, names);
    }
{{#separates}}

    // The stock without all classes but one.
    private static List<Expr> only(int kept, List<Expr> stock) {
        List<Expr> one = new ArrayList<>(Collections.nCopies(stock.size(), Expr.ZERO));
        one.set(kept, stock.get(kept));
        return one;
    }
{{/separates}}
}
