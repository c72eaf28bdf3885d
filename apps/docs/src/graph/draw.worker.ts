import { serve } from "../work/serve.ts";
import { draw } from "./draw.ts";

serve(draw);
