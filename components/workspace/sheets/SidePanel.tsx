import { memo, useState } from 'react';
import { CommentList } from '../../submission/Comments';
import { Count, Tabs } from '../../ui/Tabs';
import type { Workspace } from '../workspace';
import { Problems } from './Problems';
import { countProposals, Proposals } from './Proposals';

export interface PanelProps {
  workspace: Workspace;
  say: (text: string) => void;
}

export const SidePanel = memo(function SidePanel({ workspace, say }: PanelProps) {
  const { view, checked, submission } = workspace;
  const comments = submission.comments.filter(({ isResolved }) => !isResolved).length;
  const [tab, setTab] = useState(comments > 0 ? 'comments' : 'problems');
  const errors = checked?.count('error');
  const tabs = [
    {
      name: 'problems',
      title: 'Problems',
      badge: errors ? (
        <Count kind="error" count={errors} what="errors" />
      ) : (
        <Count kind="warning" count={checked?.count('warning')} what="warnings" />
      ),
    },
    {
      name: 'proposals',
      title: 'Proposals',
      badge: <Count kind="proposal" count={countProposals(view)} what="cells" />,
    },
    { name: 'comments', title: 'Comments', badge: <Count count={comments} what="open" /> },
  ];
  return (
    <aside aria-label="To do" className="flex min-h-0 min-w-0 flex-col gap-2">
      <Tabs label="To do" tabs={tabs} current={tab} onChoose={setTab} />
      <div
        key={tab}
        role="group"
        aria-label={tab}
        tabIndex={0}
        className="relative grid min-h-0 grid-cols-1 content-start gap-3 overflow-auto p-0.5 pr-1"
      >
        {tab === 'problems' && <Problems workspace={workspace} say={say} />}
        {tab === 'proposals' && <Proposals workspace={workspace} say={say} />}
        {tab === 'comments' && <CommentList workspace={workspace} />}
      </div>
    </aside>
  );
});
