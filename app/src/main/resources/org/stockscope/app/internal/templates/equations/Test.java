package __package__;

import org.stockscope.testkit.ModelContract;

/** The contract brings its own tests. Add yours beside them. */
class __Class__Test implements ModelContract {
    @Override
    public String keys() {
        return "{type: __name__{{testKeys}} }";
    }

    /** A stock of the usual size, around which the equations are tried. */
    @Override
    public double[] stock() {
        return new double[] { {{stock}} };
    }
{{#fleets}}
{{#-first}}

    @Override
    public String beside() {
        return "fleets: [{{testFleets}}]";
    }
{{/-first}}
{{/fleets}}
}
